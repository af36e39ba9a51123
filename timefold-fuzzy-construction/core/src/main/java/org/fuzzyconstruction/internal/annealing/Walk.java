package org.fuzzyconstruction.internal.annealing;

import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.Budget;

/** The loop of simulated annealing, on one thread and for one cycle. */
final class Walk implements MoveKind.Judge {
    /** How often in a cycle the temperatures and the mix are set. */
    private static final int STAGES = 100;

    private static final int LEAST_MOVES_IN_A_STAGE = 50;

    private final SearchState state;
    private final Pricing pricing;
    private final Cycle cycle;
    private final Cooling cooling;
    private final Mix mix;
    private final Dice random;
    private SearchState.Mark best;
    private boolean hasDrawn;
    private long moves;

    /** The variables of all those moves. */
    private long changes;

    Walk(SearchState state, Mix mix, Pricing pricing, Cycle cycle, Descent former, RandomGenerator random) {
        this.state = state;
        this.pricing = pricing;
        this.cycle = cycle;
        this.random = new Dice(random.nextLong());
        cooling = new Cooling(
                cycle.level(),
                pricing.startCost().length,
                state.space().valueCount(),
                cycle.heat(),
                former,
                level -> state.plan().map(plan -> plan.usualLegOn(level)).orElse(0.0));
        this.mix = mix;
        best = state.mark();
    }

    /** @param clock gives its reading after so many moves of this walk */
    void run(LongUnaryOperator clock, BooleanSupplier isStopped, Runnable onStage) {
        long start = clock.applyAsLong(0);
        double length = (double) (cycle.end() - start);
        double nextStage = 0;
        long leastMoves = 0;
        for (long now = start; now < cycle.end() && !pricing.isDone() && !isStopped.getAsBoolean(); ) {
            double progress = (double) (now - start) / length;
            if (progress >= nextStage && moves >= leastMoves) {
                keepIfBest();
                cooling.adjust(progress, pricing.penalty());
                mix.startStage();
                onStage.run();
                nextStage = progress + 1.0 / STAGES;
                leastMoves = moves + LEAST_MOVES_IN_A_STAGE;
            }
            now = takeTurn(clock, now);
        }
    }

    /** Descends from where it stands, so that a cycle that is cut short is not wasted. */
    void quench(Budget grace) {
        cooling.adjust(1, pricing.penalty());
        while (!grace.isSpent() && !pricing.isDone()) {
            takeTurn(own -> 0, 0);
        }
    }

    /** Returns the reading of the clock after it. */
    private long takeTurn(LongUnaryOperator clock, long before) {
        var kind = mix.next();
        pricing.beforeTurn(cooling);
        long first = moves;
        long firstChange = changes;
        while (moves < first + pricing.movesPerTurn()) {
            long made = moves;
            kind.propose(this, random);
            // Finding no move takes time too.
            moves = Math.max(moves, made + 1);
        }
        long now = clock.applyAsLong(moves);
        mix.charge(now - before, moves - first, changes - firstChange);
        return now;
    }

    @Override
    public void offer(Move move) {
        moves++;
        draw();
        hasDrawn = false;
        double loss = pricing.price(move, cooling);
        changes += move.size();
        if (!cooling.accepts(pricing.level(), loss) || pricing.overflows()) {
            pricing.reject(move);
            return;
        }
        if (loss > 0) {
            keepIfBest();
        }
        pricing.accept(move);
        state.apply(move);
        if (loss != 0 && pricing.level() <= cycle.level()) {
            pay(move);
        }
    }

    private void draw() {
        if (!hasDrawn) {
            cooling.draw(random);
            hasDrawn = true;
        }
    }

    private void pay(Move move) {
        for (int i = 0; i < move.size(); i++) {
            mix.moved(move.variable(i));
        }
        for (int i = 0; move.isOnLists() && i < move.shifted().length; i++) {
            mix.moved(state.space().numbering().variableCount() + move.shifted()[i]);
        }
    }

    @Override
    public double limitOn(int level) {
        draw();
        return level > cycle.level() && !cycle.heedsSofter() ? Double.POSITIVE_INFINITY : cooling.limit(level);
    }

    @Override
    public double penaltyOn(int level) {
        return pricing.penaltyOn(level);
    }

    @Override
    public void countMove() {
        moves++;
    }

    @Override
    public void giveUp() {
        hasDrawn = false;
    }

    @Override
    public boolean wouldGain(Move move) {
        moves++;
        boolean gains = pricing.price(move, cooling) < 0 && pricing.level() <= cycle.level();
        pricing.reject(move);
        return gains;
    }

    void keepIfBest() {
        if (pricing.isNewBest()) {
            best = state.mark();
        }
    }

    /** The best values that it has seen, however it has ended. */
    SearchState.Mark best() {
        keepIfBest();
        return best;
    }

    Pricing pricing() {
        return pricing;
    }

    long moves() {
        return moves;
    }

    Descent descent() {
        return cooling.descent();
    }

    Mix mix() {
        return mix;
    }
}

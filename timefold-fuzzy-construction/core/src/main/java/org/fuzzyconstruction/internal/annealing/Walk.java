package org.fuzzyconstruction.internal.annealing;

import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.tables.Move;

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
    private final RandomGenerator random;
    private int[] best;
    private long moves;
    private double pay;

    Walk(SearchState state, Pricing pricing, Cycle cycle, int levelCount, RandomGenerator random) {
        this.state = state;
        this.pricing = pricing;
        this.cycle = cycle;
        this.random = random;
        cooling = new Cooling(cycle.level(), levelCount, state.space().size());
        mix = new Mix(MoveKind.allFor(state));
        best = state.values();
    }

    /** @param clock gives its reading after so many moves of this walk */
    void run(LongUnaryOperator clock, BooleanSupplier isStopped) {
        long start = clock.applyAsLong(0);
        double length = (double) (cycle.end() - start);
        for (long now = start; now < cycle.end() && !pricing.isDone() && !isStopped.getAsBoolean(); ) {
            cooling.adjust((double) (now - start) / length);
            mix.adjust();
            double stageEnd = (double) now + length / STAGES;
            long leastMoves = moves + LEAST_MOVES_IN_A_STAGE;
            while (((double) now < stageEnd || moves < leastMoves)
                    && now < cycle.end()
                    && !pricing.isDone()
                    && !isStopped.getAsBoolean()) {
                long before = now;
                takeTurn(mix.next());
                now = clock.applyAsLong(moves);
                mix.credit(pay, now - before);
            }
        }
    }

    private void takeTurn(MoveKind kind) {
        pay = 0;
        for (long end = moves + pricing.movesPerTurn(); moves < end; ) {
            long before = moves;
            kind.propose(this, random);
            // Finding no move takes time too.
            moves = Math.max(moves, before + 1);
        }
    }

    @Override
    public boolean offer(Move move) {
        moves++;
        cooling.draw(random);
        double loss = pricing.price(move, cooling);
        if (!cooling.accepts(pricing.level(), loss)) {
            pricing.reject(move);
            return false;
        }
        if (loss > 0) {
            keepIfBest();
        }
        pricing.accept();
        state.apply(move);
        pay += pricing.level() == cycle.level() ? Math.abs(loss) : 0;
        return true;
    }

    private void keepIfBest() {
        if (pricing.isNewBest()) {
            best = state.values();
        }
    }

    /** The best values that it has seen, however it has ended. */
    int[] best() {
        keepIfBest();
        return best;
    }

    long moves() {
        return moves;
    }

    Mix mix() {
        return mix;
    }
}

package org.fuzzyconstruction.internal.annealing;

import java.util.OptionalDouble;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.tables.Move;
import org.fuzzyconstruction.internal.tables.TableState;
import org.jspecify.annotations.Nullable;

/** Makes a move in the working solution and asks Timefold, unless the tables have already ruled it out. */
final class ScorePricing implements Pricing {
    private final Scorer scorer;
    private final SearchState state;
    private final Cycle cycle;
    private final @Nullable TableState tables;
    private final OptionalDouble unit;
    private boolean isMade;
    private ScoreLevels score;
    private ScoreLevels tried;
    private ScoreLevels best;
    private int level;

    /**
     * The solution must stand as the state does.
     *
     * @param unit what one unit of the tables' cost is on the cycle's level, if they are known to give that level
     */
    ScorePricing(Scorer scorer, SearchState state, Cycle cycle, OptionalDouble unit) {
        this.unit = unit;
        tables = state.tables().orElse(null);
        this.scorer = scorer;
        this.state = state;
        this.cycle = cycle;
        score = scorer.score();
        tried = score;
        best = score;
    }

    @Override
    public double price(Move move, Cooling cooling) {
        level = cycle.level();
        double least = priceOnTables(move, cooling.tolerance(level));
        isMade = least <= cooling.tolerance(level);
        if (!isMade) {
            return least;
        }
        for (int i = 0; i < move.size(); i++) {
            set(move.choice(i), move.value(i));
        }
        tried = scorer.score();
        level = Math.min(score.firstDifference(tried), score.count() - 1);
        return score.lossTo(tried, level);
    }

    /** Zero if they have nothing against it. */
    private double priceOnTables(Move move, double tolerance) {
        boolean mayBreakRules = cycle.level() < score.hardCount() || !score.isFeasible();
        // One broken rule may be worth another, but only the tables can choose a move's rooms.
        if (tables == null || (mayBreakRules && move.rooms() == Move.Rooms.UNCHANGED)) {
            return 0;
        }
        double limit = unit.isPresent() && tables.covers(move) ? tolerance / unit.getAsDouble() : Double.MAX_VALUE;
        double price = tables.price(move, limit);
        return price <= limit ? 0 : Math.max(price * unit.orElse(1), Math.nextUp(tolerance));
    }

    private void set(int number, int value) {
        var choice = state.space().choice(number);
        for (var decision : choice.decisions()) {
            scorer.set(decision, choice.value(value));
        }
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public void accept() {
        score = tried;
    }

    @Override
    public void reject(Move move) {
        for (int i = move.size() - 1; isMade && i >= 0; i--) {
            set(move.choice(i), state.valueOf(move.choice(i)));
        }
    }

    ScoreLevels best() {
        return best;
    }

    ScoreLevels score() {
        return score;
    }

    @Override
    public boolean isNewBest() {
        boolean isNew = score.beats(best);
        best = isNew ? score : best;
        return isNew;
    }

    @Override
    public boolean isDone() {
        return cycle.endsOnceSettled() && Schedule.isSettled(score.beats(best) ? score : best, cycle.level());
    }

    @Override
    public int movesPerTurn() {
        return 1;
    }
}

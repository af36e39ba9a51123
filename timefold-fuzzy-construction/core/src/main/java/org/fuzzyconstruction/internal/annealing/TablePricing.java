package org.fuzzyconstruction.internal.annealing;

import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.Term;

/** Prices on the conflict model alone, and so on any thread. What they do not cover stays as it is. */
final class TablePricing implements Pricing {
    private static final int MOVES_PER_TURN = 64;

    private final ConflictState conflicts;
    private final HeldOutItems heldOut;
    private final int level;
    private double bestCost;

    TablePricing(SearchState state, int level, HeldOutItems heldOut) {
        conflicts = state.conflicts().orElseThrow();
        this.level = level;
        this.heldOut = heldOut;
        bestCost = conflicts.cost();
    }

    @Override
    public void beforeTurn(Cooling cooling) {
        heldOut.follow(cooling.temperature(level), cooling.progress());
    }

    @Override
    public double price(ItemMove move, Cooling cooling) {
        return conflicts.covers(move) ? conflicts.price(move, cooling.tolerance(level)) : Term.FORBIDDEN;
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public double[] cost() {
        return new double[] {conflicts.cost()};
    }

    @Override
    public double[] bestCost() {
        return new double[] {bestCost};
    }

    @Override
    public boolean isNewBest() {
        boolean isNew = conflicts.cost() < bestCost && heldOut.isEmpty();
        if (isNew) {
            bestCost = conflicts.cost();
        }
        return isNew;
    }

    @Override
    public boolean isDone() {
        return conflicts.cost() <= 0 && heldOut.isEmpty();
    }

    @Override
    public int movesPerTurn() {
        return MOVES_PER_TURN;
    }
}

package org.fuzzyconstruction.internal.annealing;

import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.tables.Move;
import org.fuzzyconstruction.internal.tables.TableState;
import org.fuzzyconstruction.internal.tables.Term;

/** Prices on the tables alone, and so on any thread. What they do not cover stays as it is. */
final class TablePricing implements Pricing {
    private static final int MOVES_PER_TURN = 64;

    private final TableState tables;
    private final HeldOutItems heldOut;
    private final int level;
    private double bestCost;

    TablePricing(SearchState state, int level, HeldOutItems heldOut) {
        tables = state.tables().orElseThrow();
        this.level = level;
        this.heldOut = heldOut;
        bestCost = tables.cost();
    }

    @Override
    public void beforeTurn(Cooling cooling) {
        heldOut.follow(cooling.temperature(level), cooling.progress());
    }

    @Override
    public double price(Move move, Cooling cooling) {
        return tables.covers(move) ? tables.price(move, cooling.tolerance(level)) : Term.FORBIDDEN;
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public double[] cost() {
        return new double[] {tables.cost()};
    }

    @Override
    public double[] bestCost() {
        return new double[] {bestCost};
    }

    @Override
    public boolean isNewBest() {
        boolean isNew = tables.cost() < bestCost && heldOut.isEmpty();
        if (isNew) {
            bestCost = tables.cost();
        }
        return isNew;
    }

    @Override
    public boolean isDone() {
        return tables.cost() <= 0 && heldOut.isEmpty();
    }

    @Override
    public int movesPerTurn() {
        return MOVES_PER_TURN;
    }
}

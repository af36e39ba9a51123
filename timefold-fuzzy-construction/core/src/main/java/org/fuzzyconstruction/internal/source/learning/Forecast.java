package org.fuzzyconstruction.internal.source.learning;

import org.jspecify.annotations.Nullable;

/** Moves entities on the board, and keeps beside the score what the learnt terms say that it should be. */
final class Forecast {
    private final LearningBoard board;
    private final ScoreTerms terms;
    private final int[][] clashesOf;
    private final @Nullable Spot[] spots;
    private final int[][] occupants;
    private final double[][] loads;
    private Cost expected = Cost.ZERO;

    /** The board must be empty. */
    Forecast(LearningBoard board, ScoreTerms terms) {
        this.board = board;
        this.terms = terms;
        clashesOf = terms.clashes().byEntity(subproblem().entityCount());
        spots = new Spot[subproblem().entityCount()];
        occupants = new int[subproblem().slotCount()][subproblem().roomCount()];
        loads = new double[subproblem().slotCount()][subproblem().roomCount()];
    }

    LearningBoard board() {
        return board;
    }

    Subproblem subproblem() {
        return board.subproblem();
    }

    int degree(int entity) {
        return clashesOf[entity].length;
    }

    @Nullable
    Spot spotOf(int entity) {
        return spots[entity];
    }

    /** Null takes it off the board. */
    void put(int entity, @Nullable Spot spot) {
        var former = spots[entity];
        if (former != null) {
            occupy(entity, former, -1);
            expected = expected.minus(price(entity, former));
        }
        if (spot != null) {
            expected = expected.plus(price(entity, spot));
            occupy(entity, spot, 1);
        }
        spots[entity] = spot;
        board.put(entity, spot);
    }

    void clear() {
        subproblem().entities().filter(entity -> spots[entity] != null).forEach(entity -> put(entity, null));
    }

    private void occupy(int entity, Spot spot, int sign) {
        occupants[spot.slot()][spot.room()] += sign;
        loads[spot.slot()][spot.room()] += sign * terms.capacities().size(entity);
    }

    /** By the terms, for a spot that it is not in. */
    boolean isValid(int entity, Spot spot) {
        return !spot.equals(spots[entity])
                && !Cost.isPositive(price(entity, spot).hard() - leastHard(entity));
    }

    double leastHard(int entity) {
        return terms.singles().leastHard(entity);
    }

    private Cost price(int entity, Spot spot) {
        double load = loads[spot.slot()][spot.room()];
        double hard = terms.sameRoomPenalty() * occupants[spot.slot()][spot.room()]
                + terms.capacities().excess(spot, load + terms.capacities().size(entity))
                - terms.capacities().excess(spot, load);
        double soft = 0;
        for (int pair : clashesOf[entity]) {
            var other = spots[terms.clashes().other(pair, entity)];
            if (other != null) {
                boolean meet = other.slot() == spot.slot() || terms.slotPairs().overlap(other.slot(), spot.slot());
                hard += meet ? terms.clashes().penalty(pair) : 0;
                soft += terms.weights()[pair] * terms.slotPairs().soft(other.slot(), spot.slot());
            }
        }
        return terms.singles().at(entity, spot).plus(new Cost(hard, soft));
    }

    Cost actual() {
        return board.cost();
    }

    /** What the terms do not explain. */
    Cost residual() {
        return actual().minus(expected);
    }
}

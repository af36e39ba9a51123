package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;

/**
 * An entity takes other values at random.
 *
 * @param rows for each entity, the variables that may change
 */
record ChangeMove(SearchState state, int[][] rows) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        proposeFor(rows[random.nextInt(rows.length)], judge, random);
    }

    void proposeFor(int[] row, Judge judge, RandomGenerator random) {
        boolean takesAll = takesAll(row, random);
        state.move.start();
        for (int variable : row) {
            if (takesAll || random.nextBoolean()) {
                state.propose(variable, state.space.draw(variable, random));
            }
        }
        if (state.move.size() > 0) {
            judge.offer(state.move);
        }
    }

    /** Single variables have moves of their own, so only three or more have other subsets worth drawing. */
    static boolean takesAll(int[] row, RandomGenerator random) {
        return row.length <= 2 || random.nextBoolean();
    }
}

package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;

/**
 * Two entities exchange values, if each may take the other's.
 *
 * @param rows for each entity, the variables that may change
 */
record SwapMove(SearchState state, int[][] rows) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        proposeFor(rows[random.nextInt(rows.length)], judge, random);
    }

    void proposeFor(int[] a, Judge judge, RandomGenerator random) {
        int[] b = rows[random.nextInt(rows.length)];
        boolean takesAll = ChangeMove.takesAll(a, random);
        state.move.start();
        for (int i = 0; i < a.length; i++) {
            if (a[i] != b[i]
                    && (takesAll || random.nextBoolean())
                    && !(state.proposeCopy(a[i], b[i]) && state.proposeCopy(b[i], a[i]))) {
                return;
            }
        }
        if (state.move.size() > 0) {
            judge.offer(state.move);
        }
    }
}

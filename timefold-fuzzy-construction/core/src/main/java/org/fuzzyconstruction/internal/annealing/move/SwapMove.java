package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;

/**
 * Two entities exchange values, if each may take the other's.
 *
 * @param firsts the rows among which one of the two is drawn
 * @param rows for each entity, the variables that may change
 */
record SwapMove(SearchState state, int[][] firsts, int[][] rows) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int[] a = firsts[random.nextInt(firsts.length)];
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

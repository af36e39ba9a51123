package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/**
 * An entity takes other values at random.
 *
 * @param rows for each entity, the choices that may change
 */
record ChangeMove(SearchState state, int[][] rows) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int[] row = rows[random.nextInt(rows.length)];
        boolean takesAll = takesAll(row, random);
        state.move.start(ItemMove.Rooms.UNCHANGED);
        for (int choice : row) {
            if (takesAll || random.nextBoolean()) {
                state.propose(choice, state.space.choice(choice).draw(random));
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

package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.tables.Move;

/**
 * Two values exchange all their movable entities, as when two machines or two employees trade places. One may have none.
 *
 * @param rows for each entity, its one choice
 */
record PillarSwapMove(SearchState state, int[][] rows) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int first = rows[random.nextInt(rows.length)][0];
        var leader = state.space.choice(first);
        int from = state.values[first];
        int to = leader.draw(random);
        if (from < 0 || to < 0 || from == to) {
            return;
        }
        state.move.start(Move.Rooms.UNCHANGED);
        for (int[] row : rows) {
            int value = state.values[row[0]];
            var choice = state.space.choice(row[0]);
            if ((value == from || value == to) && choice.sharesNumbersWith(leader)) {
                if (choice.positionOf(from + to - value) < 0) {
                    return;
                }
                state.move.add(row[0], from + to - value);
            }
        }
        judge.offer(state.move);
    }
}

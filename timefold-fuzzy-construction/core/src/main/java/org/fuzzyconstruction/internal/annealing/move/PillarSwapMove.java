package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/**
 * Two values exchange their movable entities, as when two machines or two employees trade places. One may have none.
 *
 * @param rows for each entity, its one choice
 * @param isPartial whether only a stretch of the entities takes part. Where they are in order of time, two employees then
 *     trade a few days, or the rest of the month
 */
record PillarSwapMove(SearchState state, int[][] rows, boolean isPartial) implements MoveKind {
    private static final int LEAST_STRETCH = 8;

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int first = random.nextInt(rows.length);
        var leader = state.space.choice(rows[first][0]);
        int from = state.values[rows[first][0]];
        int to = leader.draw(random);
        if (from < 0 || to < 0 || from == to) {
            return;
        }
        int start = 0;
        int end = rows.length;
        if (isPartial) {
            // Each doubling of the length is as likely as the last.
            int length = (int) (LEAST_STRETCH * Math.pow(1 + 2.0 * rows.length / LEAST_STRETCH, random.nextDouble()));
            start = first - random.nextInt(length);
            end = Math.min(end, start + length);
        }
        state.move.start(ItemMove.Rooms.UNCHANGED);
        for (int row = Math.max(0, start); row < end; row++) {
            int number = rows[row][0];
            int value = state.values[number];
            if ((value == from || value == to) && state.space.choice(number).sharesNumbersWith(leader)) {
                if (state.space.choice(number).positionOf(from + to - value) < 0) {
                    return;
                }
                state.move.add(number, from + to - value);
            }
        }
        judge.offer(state.move);
    }
}

package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;

/**
 * Two values exchange their movable entities, as when two machines or two employees trade places. One may have none.
 *
 * @param rows for each entity, its one variable
 * @param isPartial whether only a stretch of the entities takes part. Where they are in order of time, two employees then
 *     trade a few days, or the rest of the month
 */
record PillarSwapMove(SearchState state, int[][] rows, boolean isPartial) implements MoveKind {
    private static final int LEAST_STRETCH = 8;

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int first = random.nextInt(rows.length);
        var axis = state.space.rangeOf(rows[first][0]).axis();
        int from = state.values[rows[first][0]];
        int to = state.space.draw(rows[first][0], random);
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
        state.move.start();
        for (int row = Math.max(0, start); row < end; row++) {
            int variable = rows[row][0];
            int value = state.values[variable];
            if ((value == from || value == to) && state.space.rangeOf(variable).axis() == axis) {
                if (!state.space.rangeOf(variable).contains(from + to - value)) {
                    return;
                }
                state.propose(variable, from + to - value);
            }
        }
        judge.offer(state.move);
    }
}

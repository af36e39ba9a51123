package org.fuzzyconstruction.internal.annealing.move;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * An entity takes a value near its own in the range. Among many times or amounts, one drawn at random is seldom of use.
 *
 * @param rows for each entity, its one variable
 */
record NudgeMove(SearchState state, int[][] rows) implements MoveKind {
    private static final int LEAST_VALUES = 16;

    static boolean suits(SearchSpace space, int[][] rows) {
        return Arrays.stream(rows).anyMatch(row -> space.rangeOf(row[0]).size() >= LEAST_VALUES);
    }

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int variable = rows[random.nextInt(rows.length)][0];
        var range = state.space.rangeOf(variable);
        int from = range.positionOf(state.values[variable]);
        // Each doubling of the distance is as likely as the last.
        long distance = (long) Math.pow(2 + range.size() / 4.0, random.nextDouble());
        long to = random.nextBoolean() ? from + distance : from - distance;
        if (from >= 0 && to >= 0 && to < range.size()) {
            state.move.start();
            state.propose(variable, range.numberAt((int) to));
            judge.offer(state.move);
        }
    }
}

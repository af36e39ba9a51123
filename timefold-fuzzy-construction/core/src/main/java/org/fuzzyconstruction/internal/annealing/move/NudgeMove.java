package org.fuzzyconstruction.internal.annealing.move;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/**
 * An entity takes a value near its own in the range. Among many times or amounts, one drawn at random is seldom of use.
 *
 * @param rows for each entity, its one choice
 */
record NudgeMove(SearchState state, int[][] rows) implements MoveKind {
    private static final int LEAST_VALUES = 16;

    static boolean suits(SearchSpace space, int[][] rows) {
        return Arrays.stream(rows).anyMatch(row -> space.choice(row[0]).size() >= LEAST_VALUES);
    }

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int number = rows[random.nextInt(rows.length)][0];
        var choice = state.space.choice(number);
        int from = choice.positionOf(state.values[number]);
        // Each doubling of the distance is as likely as the last.
        long distance = (long) Math.pow(2 + choice.size() / 4.0, random.nextDouble());
        long to = random.nextBoolean() ? from + distance : from - distance;
        if (from >= 0 && to >= 0 && to < choice.size()) {
            state.move.start(ItemMove.Rooms.UNCHANGED);
            state.move.add(number, choice.numberAt((int) to));
            judge.offer(state.move);
        }
    }
}

package org.fuzzyconstruction.internal.source.fitting;

import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.fuzzyconstruction.internal.costs.Curve;

/** Follows a function of a load in straight pieces. It steps through the start of each, and gallops along the rest. */
final class CurveFit {
    private static final int SINGLE_STEPS = 16;
    private static final int MOST_PIECES = 2000;

    private CurveFit() {}

    static Curve between(long least, long most, LongUnaryOperator cost) {
        var starts = LongStream.builder();
        var costs = LongStream.builder();
        var slopes = LongStream.builder();
        long start = least;
        for (int pieces = 0; start <= most; pieces++) {
            if (pieces > MOST_PIECES) {
                throw new Refusal("the cost of a group is too curved over too wide a range of loads");
            }
            long from = start;
            long first = cost.applyAsLong(from);
            long slope = from == most ? 0 : cost.applyAsLong(from + 1) - first;
            starts.add(from);
            costs.add(first);
            slopes.add(slope);
            start = 1
                    + lastOnLine(
                            Math.min(most, from + 1),
                            most,
                            load -> cost.applyAsLong(load) == first + slope * (load - from));
        }
        return new Curve(
                starts.build().toArray(),
                costs.build().toArray(),
                slopes.build().toArray());
    }

    private static long lastOnLine(long start, long most, LongPredicate isOnLine) {
        long on = start;
        long off = most + 1;
        while (on + 1 < off) {
            long stride = on - start < SINGLE_STEPS ? 1 : on - start;
            long next = off > most ? Math.min(most, on + stride) : (on + off) / 2;
            if (isOnLine.test(next)) {
                on = next;
            } else {
                off = next;
            }
        }
        return on;
    }
}

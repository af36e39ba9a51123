package org.fuzzyconstruction.internal.annealing;

import java.util.function.LongUnaryOperator;

/**
 * What annealing may spend, and how much of that has gone.
 *
 * @param reading gives what is spent, in the limit's unit, after so many moves
 */
public record Clock(long limit, LongUnaryOperator reading) {
    /** Starts now. */
    public static Clock ofSeconds(double seconds) {
        long start = System.nanoTime();
        return new Clock((long) (seconds * 1e9), moves -> System.nanoTime() - start);
    }

    long after(long moves) {
        return reading.applyAsLong(moves);
    }
}

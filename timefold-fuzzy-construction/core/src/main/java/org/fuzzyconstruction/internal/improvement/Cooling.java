package org.fuzzyconstruction.internal.improvement;

import java.util.random.RandomGenerator;

/**
 * A geometric schedule in units of the start's cost per item, so that one setting fits any instance.
 *
 * @param scale zero for a descent that accepts nothing worse
 */
public record Cooling(double scale) {
    /** Where on the schedule to start when moves are too slow to rebuild a timetable from the hottest end. */
    public static final double WARM = 0.15;

    private static final double HOTTEST = 3;
    private static final double COLDEST = 0.01;

    /** Beyond this many temperatures a move has no chance worth a random number. */
    private static final double HOPELESS = 12;

    public static Cooling from(Colouring start) {
        return new Cooling(start.cost() / (double) Math.max(1, start.problem.itemCount()));
    }

    /** Progress runs from 0 to 1. */
    public double temperature(double progress) {
        return scale * HOTTEST * Math.pow(COLDEST / HOTTEST, Math.min(1, progress));
    }

    /** The Metropolis rule. A neutral move passes half the time, or a sweep would only flip it back and forth. */
    public static boolean accepts(long costChange, double temperature, RandomGenerator random) {
        if (costChange <= 0) {
            return costChange < 0 || random.nextBoolean();
        }
        return costChange < HOPELESS * temperature && random.nextDouble() < Math.exp(-costChange / temperature);
    }
}

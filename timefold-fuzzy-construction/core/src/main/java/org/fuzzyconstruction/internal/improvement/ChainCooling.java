package org.fuzzyconstruction.internal.improvement;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** A geometric schedule whose ends are taken from the problem's own moves. */
public record ChainCooling(double hottest, double coldest) {
    /** Where on the schedule to start when moves are too slow to rebuild a timetable from the hottest end. */
    public static final double WARM = 0.15;

    /** Beyond this many temperatures a move has no chance worth a random number. */
    private static final double HOPELESS = 12;

    private static final int SAMPLED_SLOT_PAIRS = 2000;
    private static final int MOST_SAMPLED_MOVES = 20_000;

    /** The share of moves that counts as the smallest. */
    private static final double SMALLEST = 0.02;

    /** At the coldest, even those pass only about once in thirty times. */
    private static final double COLDEST = 0.3;

    private static final double LEAST_RANGE = 10;

    /** As a share of what the average move changes. */
    private static final double HOTTEST = 0.6;

    /** For moves on the tables, which are fast enough to rebuild a timetable. */
    static ChainCooling from(Colouring start, Adjacency adjacency) {
        return of(sampleChanges(start, adjacency), mean -> HOTTEST * mean);
    }

    /** As {@link #gentle(double[], double)}, from a sample of Kempe chains. */
    public static ChainCooling gentle(Colouring start, Adjacency adjacency) {
        return gentle(sampleChanges(start, adjacency), start.cost() / (double) Math.max(1, start.problem.itemCount()));
    }

    /**
     * For moves that are scored one by one. It starts at the geometric mean of what a move changes and what an item
     * costs, so that a cheap solution is not melted.
     */
    public static ChainCooling gentle(double[] costChanges, double costPerItem) {
        return of(costChanges, mean -> Math.min(mean, Math.sqrt(mean * costPerItem)));
    }

    private static ChainCooling of(double[] costChanges, DoubleUnaryOperator hottestByMean) {
        double[] sizes = Arrays.stream(costChanges)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double coldest = COLDEST * (sizes.length == 0 ? 1 : sizes[(int) (SMALLEST * sizes.length)]);
        double hottest =
                hottestByMean.applyAsDouble(Arrays.stream(sizes).average().orElse(0));
        return new ChainCooling(Math.max(LEAST_RANGE * coldest, hottest), coldest);
    }

    private static double[] sampleChanges(Colouring start, Adjacency adjacency) {
        var chain = new KempeChain(start, adjacency);
        var random = new SplittableRandom(0);
        int slotCount = start.problem.slotCount();
        var changes = new double[MOST_SAMPLED_MOVES];
        int count = 0;
        for (int pair = 0; pair < SAMPLED_SLOT_PAIRS && slotCount > 1 && count < changes.length; pair++) {
            chain.betweenAnyAnd(random.nextInt(slotCount), random);
            while (count < changes.length && chain.next()) {
                changes[count++] = chain.isAllowed() ? (double) chain.costChange() : 0;
            }
        }
        return changes;
    }

    /** Progress runs from 0 to 1. */
    public double temperature(double progress) {
        return hottest * Math.pow(coldest / hottest, Math.min(1, progress));
    }

    /** The Metropolis rule. A neutral move passes half the time, or a sweep would only flip it back and forth. */
    public static boolean accepts(long costChange, double temperature, RandomGenerator random) {
        if (costChange <= 0) {
            return costChange < 0 || random.nextBoolean();
        }
        return !isHopeless(costChange, temperature) && random.nextDouble() < Math.exp(-costChange / temperature);
    }

    static boolean isHopeless(long costChange, double temperature) {
        return costChange > HOPELESS * temperature;
    }

    /** The same rule for a move whose cost is found in steps: the most that it may add. */
    public static double tolerance(double temperature, RandomGenerator random) {
        return temperature * Math.min(HOPELESS, -Math.log(random.nextDouble()));
    }
}

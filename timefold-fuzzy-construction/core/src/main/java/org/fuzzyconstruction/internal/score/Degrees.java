package org.fuzzyconstruction.internal.score;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.internal.construction.Board;

/**
 * Estimates degree from the score: a crowd of items shares one slot, and an item's degree is the hard score lost when
 * it joins them. That takes a few probes an item, where trying every pair would be quadratic.
 */
public final class Degrees {
    /** A constraint on pairs in one slot holds a match for every two of the crowd, so the crowd stays small. */
    public static final int LARGEST_CROWD = 256;

    private Degrees() {}

    /** Leaves the board as it found it. Items not reached before a stop get degree zero. */
    public static double[] estimate(Prober prober, BooleanSupplier isStopped) {
        var degrees = new double[prober.itemCount()];
        int[] items = prober.movableItems()
                .filter(item -> !prober.item(item).slots().isEmpty())
                .toArray();
        if (!prober.hasHardLevel() || items.length == 0) {
            return degrees;
        }
        var before = prober.placement();
        Arrays.stream(items).forEach(prober::lift);
        // What an item loses alone in the slot, say by being unavailable then, says nothing of its neighbours.
        addLosses(prober, items, degrees, -1, isStopped);
        int crowdSize = Math.min(items.length, LARGEST_CROWD);
        for (int i = 0; i < crowdSize; i++) {
            join(prober, items[(int) ((long) i * items.length / crowdSize)]);
        }
        addLosses(prober, items, degrees, 1, isStopped);
        prober.restore(before);
        return Arrays.stream(degrees).map(degree -> Math.max(0, degree)).toArray();
    }

    private static void addLosses(Prober prober, int[] items, double[] degrees, int sign, BooleanSupplier isStopped) {
        for (int i = 0; i < items.length && !isStopped.getAsBoolean(); i++) {
            int item = items[i];
            boolean isInCrowd = prober.slotOf(item) != Board.NONE;
            prober.lift(item);
            double[] without = prober.score();
            join(prober, item);
            degrees[item] += sign * prober.hardLoss(without, prober.score());
            if (!isInCrowd) {
                prober.lift(item);
            }
        }
    }

    /** Items spread over the other variables' values, so that each meets about the same number there. */
    private static void join(Prober prober, int item) {
        prober.put(
                item,
                prober.item(item).slots().nextSetBit(0),
                item % prober.item(item).combinationCount());
    }
}

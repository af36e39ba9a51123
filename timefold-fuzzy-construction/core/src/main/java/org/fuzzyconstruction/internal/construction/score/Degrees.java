package org.fuzzyconstruction.internal.construction.score;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/**
 * Estimates degree from the score: a crowd of items shares one slot, and an item's degree is the hard score lost when
 * it joins them. That takes a few probes an item, where trying every pair would be quadratic.
 */
public final class Degrees {
    /** A constraint on pairs in one slot holds a match for every two of the crowd, so the crowd stays small. */
    public static final int LARGEST_CROWD = 256;

    private Degrees() {}

    /** Leaves the board as it found it. */
    public static double[] estimate(Prober prober) {
        var degrees = new double[prober.itemCount()];
        int[] items = prober.movableItems()
                .filter(item -> prober.periodEntity(item).slots().length > 0)
                .toArray();
        if (prober.scorer().hardLevelCount() > 0) {
            prober.onEmptyBoard(() -> {
                // What an item loses alone in the slot, say by being unavailable then, says nothing of its neighbours.
                addLosses(prober, items, degrees, -1);
                int crowdSize = Math.min(items.length, LARGEST_CROWD);
                for (int i = 0; i < crowdSize; i++) {
                    join(prober, items[(int) ((long) i * items.length / crowdSize)]);
                    // One calculation for the whole crowd could keep a stop waiting.
                    prober.score();
                }
                addLosses(prober, items, degrees, 1);
            });
        }
        return Arrays.stream(degrees).map(degree -> Math.max(0, degree)).toArray();
    }

    private static void addLosses(Prober prober, int[] items, double[] degrees, int sign) {
        for (int item : items) {
            boolean isInCrowd = prober.slotOf(item) != NONE;
            prober.lift(item);
            ScoreLevels without = prober.score();
            join(prober, item);
            degrees[item] += sign * without.hardLossTo(prober.score());
            if (!isInCrowd) {
                prober.lift(item);
            }
        }
    }

    private static void join(Prober prober, int item) {
        prober.putBlindly(item, prober.periodEntity(item).slots()[0]);
    }
}

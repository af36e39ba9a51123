package org.fuzzyconstruction.internal.construction.pass;

import java.util.Arrays;
import java.util.Comparator;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * The outcome of a pass.
 *
 * @param skipped the items that greedy placement left to rescheduling
 * @param unplaced the items that rescheduling could not place either
 */
public record Construction(Placement placement, double[] cost, int skipped, int iterations, int unplaced) {
    /** Fewest unplaced items, then least cost. */
    public static final Comparator<Construction> BEST_FIRST =
            Comparator.comparingInt(Construction::unplaced).thenComparing(Construction::cost, Arrays::compare);

    public boolean beats(Construction other) {
        return BEST_FIRST.compare(this, other) < 0;
    }
}

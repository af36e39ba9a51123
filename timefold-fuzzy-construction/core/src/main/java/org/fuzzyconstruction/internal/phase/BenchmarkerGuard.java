package org.fuzzyconstruction.internal.phase;

import java.time.Duration;
import org.fuzzyconstruction.internal.host.Layout;

/**
 * Timefold's benchmarker divides by the slowest solver's score calculations a second, rounded down, and fails to write
 * its report if that is zero. Work on the arrays needs almost none, so a phase ends with a few for the count.
 */
final class BenchmarkerGuard {
    private static final int CALCULATIONS_PER_SECOND = 2;

    /** Covers the solver's start-up, whose time a phase cannot see. */
    private static final int ITEMS_PER_CALCULATION = 250;

    private BenchmarkerGuard() {}

    static void keepSpeedAboveZero(Layout layout, Duration timeSpent) {
        long calculations = CALCULATIONS_PER_SECOND * (timeSpent.toSeconds() + 1)
                + layout.items().size() / ITEMS_PER_CALCULATION;
        for (long done = 0; done < calculations; done++) {
            layout.working().score();
        }
    }
}

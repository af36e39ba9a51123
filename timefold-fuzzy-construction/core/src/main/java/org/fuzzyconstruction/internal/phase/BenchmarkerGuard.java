package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Stopwatch;

/**
 * Timefold's benchmarker divides by the slowest solver's score calculations a second, rounded down, and fails to write
 * its report if that is zero. Work on the tables needs almost none, so a phase ends with a few for the count.
 */
final class BenchmarkerGuard {
    private static final int CALCULATIONS_PER_SECOND = 2;

    /** Covers the solver's start-up, whose time a phase cannot see. */
    private static final int ENTITIES_PER_CALCULATION = 250;

    /** They are free with an incremental score. With any other, a stop matters more. */
    private static final long MOST_NANOS = 50_000_000;

    private BenchmarkerGuard() {}

    static void keepSpeedAboveZero(Decisions decisions, long calculationsMade, Stopwatch ofPhase) {
        long wanted = CALCULATIONS_PER_SECOND * (ofPhase.duration().toSeconds() + 1)
                + decisions.entities().size() / ENTITIES_PER_CALCULATION;
        var watch = ofPhase.lap();
        for (long done = calculationsMade; done < wanted && watch.nanos() < MOST_NANOS; done++) {
            decisions.working().score();
            watch = done == calculationsMade ? watch.lap() : watch;
        }
    }
}

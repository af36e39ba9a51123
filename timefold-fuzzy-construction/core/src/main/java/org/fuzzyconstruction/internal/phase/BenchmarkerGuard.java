package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decisions;

/**
 * Timefold's benchmarker divides by the slowest solver's score calculations a second, rounded down, and fails to write its report if
 * that is zero. Work on cost tables or a conflict model needs almost none, so a phase ends with a few for the count.
 */
final class BenchmarkerGuard {
    private static final int CALCULATIONS_PER_SECOND = 2;

    /** Covers the solver's start-up, whose time a phase cannot see. */
    private static final int ENTITIES_PER_CALCULATION = 250;

    private BenchmarkerGuard() {}

    /** They are free with an incremental score, but for the first. With any other, a stop matters more. */
    static void keepSpeedAboveZero(Decisions decisions, Budget budget) {
        var working = decisions.working();
        long wanted = CALCULATIONS_PER_SECOND * (budget.watch().duration().toSeconds() + 1)
                + decisions.entities().size() / ENTITIES_PER_CALCULATION;
        if (working.calculationCount() < wanted) {
            working.score();
            for (var grace = budget.grace(); working.calculationCount() < wanted && !grace.isSpent(); ) {
                working.score();
            }
        }
    }
}

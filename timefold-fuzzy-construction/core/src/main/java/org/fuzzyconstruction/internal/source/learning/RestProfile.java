package org.fuzzyconstruction.internal.source.learning;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;

/** Finds the constraint that costs Timefold the most time on some moves, which is the one that a user would do best to rewrite. */
record RestProfile(Scorer scorer, Coordinates coordinates, Constraints constraints) {
    private static final int MOVES = 100;

    private record Reading(ScoreLevels score, long nanos) {}

    /** Leaves the solution as it found it. Empty if there are none, or if one throws. */
    Optional<Integer> costliestOf(BitSet some) {
        if (some.cardinality() < 2) {
            return some.stream().boxed().findFirst();
        }
        var tour = new Tour(coordinates, MOVES, new SplittableRandom(0));
        var nanos = new long[some.length()];
        try {
            some.stream().forEach(constraint -> nanos[constraint] = timeOf(constraint, tour));
        } catch (ModelFailure e) {
            return Optional.empty();
        }
        return some.stream().boxed().max(Comparator.comparingLong(constraint -> nanos[constraint]));
    }

    private long timeOf(int constraint, Tour tour) {
        var alone = new BitSet();
        alone.set(constraint);
        var score = constraints.part(alone);

        var readings = tour.inSolution(
                scorer, () -> new Reading(score.get(), scorer.budget().watch().nanos()));
        // The first score is one from scratch.
        return readings.get(readings.size() - 1).nanos - readings.get(0).nanos;
    }
}

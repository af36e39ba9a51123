package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import org.fuzzyconstruction.exam.term.Term;

/** The exams that share a room are of one length. A room model has one kind of mixing, and this is it. */
final class MixedDurationsRule implements Rule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return factory.forEach(RoomBooking.class)
                .groupBy(Bookings::placeOf, ConstraintCollectors.countDistinct(MixedDurationsRule::kind))
                .filter((place, kinds) -> kinds > 1)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT,
                        (place, kinds) -> (kinds - 1L) * mixingCost(place.slot().term()))
                .asConstraint("Mixed durations");
    }

    static Object kind(RoomBooking booking) {
        return booking.sitting().minutes();
    }

    static int mixingCost(Term term) {
        return term.rules().mixedDurations();
    }
}

package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;

/** A revision moves few exams. The tables have no medium level, so only the score knows this rule. */
final class MovedExamRule implements Rule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.withSlot(factory)
                .filter(booking -> booking.movesIn(booking.getSlot()) > 0)
                .penalizeLong(HardMediumSoftLongScore.ONE_MEDIUM, booking -> booking.movesIn(booking.getSlot()))
                .asConstraint("Moved exam");
    }
}

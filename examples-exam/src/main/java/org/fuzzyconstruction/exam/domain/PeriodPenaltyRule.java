package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;

/** Each exam bears the penalty of its period. */
final class PeriodPenaltyRule implements SoftRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.withSlot(factory)
                .filter(booking -> periodCost(booking, Bookings.slotOf(booking)) > 0)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT, booking -> periodCost(booking, Bookings.slotOf(booking)))
                .asConstraint("Period penalty");
    }

    @Override
    public int periodCost(AbstractBooking booking, Slot slot) {
        return booking.sitting().exams().size() * slot.period().penalty();
    }
}

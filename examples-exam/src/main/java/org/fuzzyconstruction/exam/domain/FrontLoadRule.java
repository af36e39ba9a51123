package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;

/** The largest exams stay out of the last periods, to leave time for marking. */
final class FrontLoadRule implements SoftRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.withSlot(factory)
                .filter(booking -> periodCost(booking, Bookings.slotOf(booking)) > 0)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT, booking -> periodCost(booking, Bookings.slotOf(booking)))
                .asConstraint("Front load");
    }

    @Override
    public int periodCost(AbstractBooking booking, Slot slot) {
        var frontLoad = slot.term().rules().frontLoad();
        boolean isLate = slot.index() >= slot.term().periods().size() - frontLoad.periods();
        return isLate ? booking.sitting().largeExams() * frontLoad.weight() : 0;
    }
}

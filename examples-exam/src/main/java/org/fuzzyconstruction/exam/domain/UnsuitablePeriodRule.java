package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;

/** No exam is in a period that is too short, forbidden, or not the one that it is fixed to. */
final class UnsuitablePeriodRule implements HardRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.withSlot(factory)
                .filter(booking -> !allows(booking, Bookings.slotOf(booking)))
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint("Unsuitable period");
    }

    @Override
    public boolean allows(AbstractBooking booking, Slot slot) {
        return booking.allows(slot);
    }

    @Override
    public String objection() {
        return "is ruled out by its own length, extra time, rooms, group, fixed or forbidden periods";
    }
}

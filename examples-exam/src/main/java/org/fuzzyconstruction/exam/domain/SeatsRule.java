package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;

/** The exams of a period fit into the seats of all rooms together. */
final class SeatsRule implements HardRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.withSlot(factory)
                .filter(booking -> capacity(Bookings.slotOf(booking)) < Long.MAX_VALUE)
                .groupBy(
                        Bookings::slotOf,
                        ConstraintCollectors.sum(booking -> booking.sitting().size()))
                .filter((slot, students) -> students > capacity(slot))
                .penalizeLong(HardMediumSoftLongScore.ONE_HARD, (slot, students) -> students - capacity(slot))
                .asConstraint("Seats");
    }

    @Override
    public long capacity(Slot slot) {
        return slot.seats();
    }

    @Override
    public String objection() {
        return "would lack seats";
    }
}

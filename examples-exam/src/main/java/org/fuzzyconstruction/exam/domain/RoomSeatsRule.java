package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import org.fuzzyconstruction.exam.term.Room;

/** The exams that share a room fit into its seats. */
final class RoomSeatsRule implements HardRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return factory.forEach(RoomBooking.class)
                .groupBy(
                        Bookings::slotOf,
                        Bookings::roomOf,
                        ConstraintCollectors.sum(booking -> booking.sitting().size()))
                .filter((slot, room, students) -> students > roomCapacity(slot, room))
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_HARD, (slot, room, students) -> students - roomCapacity(slot, room))
                .asConstraint("Room seats");
    }

    @Override
    public long roomCapacity(Slot slot, Room room) {
        return room.seats();
    }

    @Override
    public String objection() {
        return "would find no room with enough free seats";
    }
}

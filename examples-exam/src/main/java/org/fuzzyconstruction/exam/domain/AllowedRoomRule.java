package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import org.fuzzyconstruction.exam.term.Room;

/** An exam is in a room that it may use, and that is available then. */
final class AllowedRoomRule implements HardRule {

    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return factory.forEach(RoomBooking.class)
                .filter(booking -> !allowsRoom(booking, Bookings.roomOf(booking))
                        || roomCapacity(Bookings.slotOf(booking), Bookings.roomOf(booking)) < 0)
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint("Allowed room");
    }

    @Override
    public boolean allowsRoom(AbstractBooking booking, Room room) {
        return booking.sitting().rooms().isEmpty() || booking.sitting().rooms().contains(room);
    }

    @Override
    public long roomCapacity(Slot slot, Room room) {
        return room.isOpenIn(slot.period()) ? Long.MAX_VALUE : -1;
    }

    @Override
    public String objection() {
        return "would find no available room that it may use";
    }
}

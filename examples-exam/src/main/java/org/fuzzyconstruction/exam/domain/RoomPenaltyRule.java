package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import org.fuzzyconstruction.exam.term.Room;

/** Each exam bears the penalty of its room. */
final class RoomPenaltyRule implements SoftRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return factory.forEach(RoomBooking.class)
                .filter(booking -> roomCost(booking, Bookings.roomOf(booking)) > 0)
                .penalizeLong(HardMediumSoftLongScore.ONE_SOFT, booking -> roomCost(booking, Bookings.roomOf(booking)))
                .asConstraint("Room penalty");
    }

    @Override
    public int roomCost(AbstractBooking booking, Room room) {
        return room.penalty();
    }
}

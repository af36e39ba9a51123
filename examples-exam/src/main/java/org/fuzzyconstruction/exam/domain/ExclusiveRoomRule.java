package org.fuzzyconstruction.exam.domain;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;

/** An exam that needs its room to itself is alone in it. */
final class ExclusiveRoomRule implements HardRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return factory.forEach(RoomBooking.class)
                .filter(this::isExclusive)
                .join(RoomBooking.class, equal(Bookings::placeOf))
                .filter((exclusive, other) -> exclusive != other)
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint("Exclusive room");
    }

    @Override
    public boolean isExclusive(AbstractBooking booking) {
        return booking.sitting().isAlone();
    }

    @Override
    public String objection() {
        return "would share a room that one exam needs to itself";
    }
}

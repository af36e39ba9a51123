package org.fuzzyconstruction.exam.domain;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import org.fuzzyconstruction.exam.term.Room;

/** The streams that several rules start from. Timefold shares a stream's nodes only if it is built in one place. */
final class Bookings {
    private Bookings() {}

    /** Timefold leaves out unassigned entities only for an entity class, which the base class is not. */
    static UniConstraintStream<AbstractBooking> withSlot(ConstraintFactory factory) {
        return factory.forEach(AbstractBooking.class).filter(booking -> booking.getSlot() != null);
    }

    /**
     * Those without a slot too. Joined once and cached, so the join must read no planning variable. It starts from the
     * bookings, because Timefold would take the conflicts in hash order, and index them once more.
     */
    static TriConstraintStream<AbstractBooking, Conflict, AbstractBooking> inConflict(ConstraintFactory factory) {
        return factory.precompute(cached -> cached.forEachUnfiltered(AbstractBooking.class)
                .flatten(left -> left.sitting().laterConflicts())
                .join(AbstractBooking.class, equal((left, conflict) -> conflict.right(), AbstractBooking::getId)));
    }

    /** For a stream that has left out the bookings without one. */
    static Slot slotOf(AbstractBooking booking) {
        return requireNonNull(booking.getSlot());
    }

    static Room roomOf(RoomBooking booking) {
        return requireNonNull(booking.getRoom());
    }

    static Place placeOf(RoomBooking booking) {
        return requireNonNull(booking.place());
    }
}

package org.fuzzyconstruction.exam.domain;

import java.util.Collection;
import java.util.List;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.exam.term.Room;

/** A rule that a timetable must keep. It overrides the statements that it needs; they mirror the conflict model's. */
public interface HardRule extends Rule {
    /** What is wrong with an exam that breaks it, as a phrase between the exam's code and "in period 3". */
    String objection();

    default boolean allows(AbstractBooking booking, Slot slot) {
        return true;
    }

    default <B extends AbstractBooking> void conflicts(
            Timetable timetable, List<B> bookings, ConflictModel.Conflicts<B> conflicts) {}

    default <B extends AbstractBooking> void relations(
            Timetable timetable, List<B> bookings, ConflictModel.Relations<B, Slot> relations) {}

    default long capacity(Slot slot) {
        return Long.MAX_VALUE;
    }

    /** For what the tables cannot state: whether these bookings may all be in the slot. */
    default boolean mayShare(Slot slot, Collection<AbstractBooking> bookings) {
        return true;
    }

    default boolean allowsRoom(AbstractBooking booking, Room room) {
        return true;
    }

    default long roomCapacity(Slot slot, Room room) {
        return Long.MAX_VALUE;
    }

    default boolean isExclusive(AbstractBooking booking) {
        return false;
    }
}

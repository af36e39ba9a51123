package org.fuzzyconstruction.exam.domain;

import java.util.List;
import org.fuzzyconstruction.ConflictModel;

/** A timetable of {@link Booking}s as a graph. It states the whole soft score, and all hard rules but that of suitable rooms. */
public final class ExamConflictModel implements ConflictModel<Timetable, Booking, Slot> {
    private static final Rulebook RULES = Rulebook.PERIODS;

    @Override
    public List<Booking> entities(Timetable timetable) {
        return timetable.bookings();
    }

    @Override
    public void conflicts(Timetable timetable, Conflicts<Booking> conflicts) {
        RULES.conflicts(timetable, entities(timetable), conflicts);
    }

    @Override
    public void relations(Timetable timetable, Relations<Booking, Slot> relations) {
        RULES.relations(timetable, entities(timetable), relations);
    }

    @Override
    public int size(Booking booking) {
        return booking.sitting().size();
    }

    @Override
    public int pairCost(Timetable timetable, Slot a, Slot b) {
        return RULES.pairCost(a, b);
    }

    @Override
    public int valueCost(Timetable timetable, Booking booking, Slot slot) {
        return RULES.periodCost(booking, slot);
    }

    @Override
    public boolean allows(Booking booking, Slot slot) {
        return RULES.allows(booking, slot);
    }

    @Override
    public long capacity(Timetable timetable, Slot slot) {
        return RULES.capacity(slot);
    }
}

package org.fuzzyconstruction.exam.domain;

import java.util.List;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.exam.term.Rules;

/** The timetable as a graph. It cannot state the daily limit, which the plugin learns from the score. */
public final class ExamConflictModel implements ConflictModel<Timetable, Booking, Slot> {
    /** Dearer than any weight, so that a search on the graph steers clear of what the score forbids. */
    private static final int SECOND_EXAM_OF_A_DAY = 100 * Rules.MOST_WEIGHT;

    @Override
    public List<Booking> entities(Timetable timetable) {
        return timetable.bookings();
    }

    @Override
    public void conflicts(Timetable timetable, Conflicts<Booking> conflicts) {
        var bookings = timetable.bookings();
        for (var conflict : timetable.conflicts()) {
            conflicts.add(bookings.get(conflict.left()), bookings.get(conflict.right()), conflict.students());
        }
    }

    @Override
    public int size(Booking booking) {
        return booking.sitting().size();
    }

    @Override
    public int pairCost(Timetable timetable, Slot a, Slot b) {
        boolean breaksLimit = timetable.term().rules().maxPerDay() == 1
                && a.period().day() == b.period().day();
        return breaksLimit ? SECOND_EXAM_OF_A_DAY : a.costTo(b);
    }

    @Override
    public boolean allows(Booking booking, Slot slot) {
        return booking.allows(slot);
    }

    @Override
    public long capacity(Timetable timetable, Slot slot) {
        return slot.seats();
    }
}

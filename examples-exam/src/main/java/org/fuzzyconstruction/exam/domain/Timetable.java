package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;

/** The planning solution: a booking for each sitting of a term. A booking's id is its place in the list. */
@PlanningSolution
public class Timetable {
    private Term term;

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Slot> slots;

    @ProblemFactCollectionProperty
    private List<Conflict> conflicts;

    @ProblemFactCollectionProperty
    private List<Attendance> attendances;

    @PlanningEntityCollectionProperty
    private List<Booking> bookings;

    @PlanningScore
    private @Nullable HardMediumSoftLongScore score;

    /** For Timefold's cloner, which fills in the fields. */
    @SuppressWarnings("NullAway.Init")
    Timetable() {}

    private Timetable(Schedule previous) {
        term = previous.term();
        slots = term.periods().stream()
                .map(period -> new Slot(period, previous.term()))
                .toList();
        var sittings = new Sittings(term);
        conflicts = sittings.conflicts();
        attendances = sittings.attendances();
        bookings = new ArrayList<>();
        for (var sitting : sittings.all()) {
            var previousSlots = sitting.exams().stream()
                    .flatMap(exam -> previous.periodOf(exam).stream())
                    .map(period -> slots.get(period.index()))
                    .toList();
            bookings.add(new Booking(sitting, previousSlots));
        }
    }

    /** With nothing booked. */
    public static Timetable of(Term term) {
        return new Timetable(Schedule.empty(term));
    }

    /** Booked as scheduled. */
    public static Timetable of(Schedule schedule) {
        return of(schedule.term()).book(schedule);
    }

    /** Booked as scheduled, and penalised for each exam that then moves. */
    public static Timetable revising(Schedule previous) {
        return new Timetable(previous).book(previous);
    }

    /** A group that the schedule has split goes where most of it is. */
    private Timetable book(Schedule schedule) {
        for (var booking : bookings) {
            var periods = booking.sitting().exams().stream()
                    .flatMap(exam -> schedule.periodOf(exam).stream())
                    .toList();
            periods.stream()
                    .distinct()
                    .max(Comparator.comparingInt(period -> Collections.frequency(periods, period)))
                    .ifPresent(period -> booking.setSlot(slots.get(period.index())));
        }
        return this;
    }

    public Schedule schedule() {
        var schedule = Schedule.empty(term);
        for (var booking : bookings) {
            var slot = booking.getSlot();
            if (slot != null) {
                booking.sitting().exams().forEach(exam -> schedule.periodIndices()[exam] = slot.index());
            }
        }
        return schedule;
    }

    public Term term() {
        return term;
    }

    public List<Slot> slots() {
        return slots;
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }

    public List<Attendance> attendances() {
        return attendances;
    }

    public List<Booking> bookings() {
        return bookings;
    }

    public @Nullable HardMediumSoftLongScore score() {
        return score;
    }
}

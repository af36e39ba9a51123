package org.fuzzyconstruction.exam.domain;

import static java.util.stream.Collectors.toUnmodifiableMap;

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
import org.fuzzyconstruction.exam.seating.Allotment;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The planning solution: a booking for each sitting of a term. A booking's id is its place in the list. They are all
 * {@link RoomBooking}s if exams take one room each, and otherwise all {@link Booking}s.
 */
@PlanningSolution
public class Timetable {
    private static final int MOVES_PER_UNDONE_EDIT = 10;

    private Term term;

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Slot> slots;

    @ProblemFactCollectionProperty
    private List<Conflict> conflicts;

    @ProblemFactCollectionProperty
    private List<Attendance> attendances;

    @ProblemFactCollectionProperty
    private List<SittingRelation> relations;

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Room> rooms;

    @PlanningEntityCollectionProperty
    private List<Booking> bookings;

    @PlanningEntityCollectionProperty
    private List<RoomBooking> roomBookings;

    @PlanningScore
    private @Nullable HardMediumSoftLongScore score;

    /** For Timefold's cloner, which fills in the fields. */
    @SuppressWarnings("NullAway.Init")
    Timetable() {}

    private Timetable(Draft draft) {
        var previous = draft.schedule();
        term = previous.term();
        slots = term.periods().stream()
                .map(period -> new Slot(period, previous.term()))
                .toList();
        var sittings = new Sittings(term);
        conflicts = sittings.conflicts();
        attendances = sittings.attendances();
        relations = sittings.relations();
        rooms = term.rooms();
        bookings = new ArrayList<>();
        roomBookings = new ArrayList<>();
        for (var sitting : sittings.all()) {
            var previousSlots = sitting.exams().stream()
                    .filter(exam -> previous.periodOf(exam).isPresent())
                    .collect(toUnmodifiableMap(
                            exam -> slots.get(previous.periodIndices()[exam]),
                            exam -> draft.isMovedByHand(exam) ? MOVES_PER_UNDONE_EDIT : 1,
                            Integer::sum));
            if (term.rules().isOneRoomEach()) {
                roomBookings.add(new RoomBooking(sitting, previousSlots));
            } else {
                bookings.add(new Booking(sitting, previousSlots));
            }
        }
    }

    /** With nothing booked. */
    public static Timetable of(Term term) {
        return new Timetable(Draft.unedited(Schedule.empty(term)));
    }

    /** Booked as scheduled. */
    public static Timetable of(Schedule schedule) {
        return of(schedule.term()).book(schedule);
    }

    /** Booked as scheduled, and penalised for each exam that then moves. */
    public static Timetable revising(Schedule previous) {
        return revising(Draft.unedited(previous));
    }

    /** The same, and an exam that was moved by hand would rather have others give way. */
    public static Timetable revising(Draft draft) {
        return new Timetable(draft).book(draft.schedule());
    }

    /** A group that the schedule has split goes where most of it is. */
    private Timetable book(Schedule schedule) {
        for (var booking : roomBookings) {
            schedule.sharesOf(booking.sitting().exams().get(0))
                    .forEach(share -> booking.setRoom(rooms.get(share.room())));
        }
        for (var booking : allBookings()) {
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

    /** Exams that may be split get their rooms here. */
    public Schedule schedule() {
        return Allotment.of(asBooked());
    }

    /** With rooms only where the solver has chosen them. */
    public Schedule asBooked() {
        var schedule = Schedule.empty(term);
        int[] sizes = term.examSizes();
        for (var booking : allBookings()) {
            var place = booking.place();
            if (place == null) {
                continue;
            }
            for (int exam : booking.sitting().exams()) {
                schedule.periodIndices()[exam] = place.slot().index();
                if (place.room() != null) {
                    schedule.shares().set(exam, List.of(new Share(rooms.indexOf(place.room()), sizes[exam])));
                }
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

    List<SittingRelation> relations() {
        return relations;
    }

    /** Empty if exams take one room each. */
    public List<Booking> bookings() {
        return bookings;
    }

    /** Empty unless exams take one room each. */
    public List<RoomBooking> roomBookings() {
        return roomBookings;
    }

    /** Of whichever kind the term has. */
    public List<AbstractBooking> allBookings() {
        return Collections.unmodifiableList(term.rules().isOneRoomEach() ? roomBookings : bookings);
    }

    public @Nullable HardMediumSoftLongScore score() {
        return score;
    }
}

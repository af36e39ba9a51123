package org.fuzzyconstruction.exam.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.domain.Booking;
import org.fuzzyconstruction.exam.domain.Slot;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.jspecify.annotations.Nullable;

/** Tells what stands between a booking and a slot while bookings are moved about. All moves must go through it. */
final class Ledger {
    private final Timetable timetable;
    private final List<List<Booking>> neighbours;
    private final List<List<Integer>> sharedStudents;
    private final List<List<List<Booking>>> busyStudents;
    private final List<Set<Booking>> occupants;
    private final long[] seatsTaken;

    Ledger(Timetable timetable) {
        this.timetable = timetable;
        var bookings = timetable.bookings();
        neighbours = listsFor(bookings);
        sharedStudents = listsFor(bookings);
        busyStudents = listsFor(bookings);
        for (var conflict : timetable.conflicts()) {
            link(conflict.left(), conflict.right(), conflict.students());
            link(conflict.right(), conflict.left(), conflict.students());
        }
        var bookingsOfStudent = new HashMap<Integer, List<Booking>>();
        for (var attendance : timetable.attendances()) {
            var own = bookingsOfStudent.computeIfAbsent(attendance.student(), key -> new ArrayList<>());
            own.add(bookings.get(attendance.sitting()));
            busyStudents.get(attendance.sitting()).add(own);
        }
        occupants = Stream.<Set<Booking>>generate(LinkedHashSet::new)
                .limit(timetable.slots().size())
                .toList();
        seatsTaken = new long[timetable.slots().size()];
        bookings.forEach(this::enter);
    }

    private static <T> List<List<T>> listsFor(List<Booking> bookings) {
        return Stream.<List<T>>generate(ArrayList::new).limit(bookings.size()).toList();
    }

    private void link(int from, int to, int students) {
        neighbours.get(from).add(timetable.bookings().get(to));
        sharedStudents.get(from).add(students);
    }

    Timetable timetable() {
        return timetable;
    }

    List<Booking> neighbours(Booking booking) {
        return neighbours.get(booking.getId());
    }

    void move(Booking booking, @Nullable Slot slot) {
        var old = booking.getSlot();
        if (old != null) {
            occupants.get(old.index()).remove(booking);
            seatsTaken[old.index()] -= booking.sitting().size();
        }
        booking.setSlot(slot);
        enter(booking);
    }

    private void enter(Booking booking) {
        var slot = booking.getSlot();
        if (slot != null) {
            occupants.get(slot.index()).add(booking);
            seatsTaken[slot.index()] += booking.sitting().size();
        }
    }

    /** The proximity penalty that the booking would bear in the slot. */
    long penalty(Booking booking, Slot slot) {
        long penalty = 0;
        for (int i = 0; i < neighbours(booking).size(); i++) {
            var other = neighbours(booking).get(i).getSlot();
            penalty += other == null
                    ? 0
                    : (long) sharedStudents.get(booking.getId()).get(i) * slot.costTo(other);
        }
        return penalty;
    }

    /** None for a booking without a slot. */
    List<Obstacle> obstaclesWhereItIs(Booking booking) {
        var slot = booking.getSlot();
        return slot == null ? List.of() : obstacles(booking, slot);
    }

    List<Obstacle> obstacles(Booking booking, Slot slot) {
        if (!booking.allows(slot)) {
            return List.of(new Obstacle(Obstacle.Kind.UNSUITABLE, List.of()));
        }
        var obstacles = new ArrayList<Obstacle>();
        for (var neighbour : neighbours(booking)) {
            if (neighbour.getSlot() == slot) {
                obstacles.add(new Obstacle(Obstacle.Kind.CLASH, List.of(neighbour)));
            }
        }
        if (seatsTaken[slot.index()]
                        + (booking.getSlot() == slot ? 0 : booking.sitting().size())
                > slot.seats()) {
            obstacles.add(new Obstacle(
                    Obstacle.Kind.SEATS,
                    occupants.get(slot.index()).stream()
                            .filter(other -> other != booking)
                            .toList()));
        }
        for (var own : busyStudents.get(booking.getId())) {
            var sameDay = own.stream()
                    .filter(other -> other != booking && isOnDayOf(other, slot))
                    .toList();
            if (sameDay.size() >= timetable.term().rules().maxPerDay()) {
                obstacles.add(new Obstacle(Obstacle.Kind.DAILY_LIMIT, sameDay));
            }
        }
        return obstacles;
    }

    private static boolean isOnDayOf(Booking booking, Slot slot) {
        var own = booking.getSlot();
        return own != null && own.period().day() == slot.period().day();
    }
}

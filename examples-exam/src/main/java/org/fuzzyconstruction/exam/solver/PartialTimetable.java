package org.fuzzyconstruction.exam.solver;

import java.util.Comparator;
import java.util.Set;
import org.fuzzyconstruction.exam.domain.AbstractBooking;

/** Turns a timetable that breaks hard rules into one that breaks none, by leaving few exams out. */
final class PartialTimetable {
    private PartialTimetable() {}

    /** Takes out the suspects first, then the bookings with most obstacles, and puts back whatever then fits. */
    static void trim(ObstacleFinder finder, Set<Integer> suspectIds) {
        var bookings = finder.timetable().allBookings();
        int[] obstacleCounts = bookings.stream()
                .mapToInt(booking -> finder.obstaclesWhereItIs(booking).size())
                .toArray();
        var worstFirst = bookings.stream()
                .sorted(Comparator.comparing((AbstractBooking booking) -> suspectIds.contains(booking.getId()))
                        .thenComparingInt(booking -> obstacleCounts[booking.getId()])
                        .reversed())
                .toList();
        for (var booking : worstFirst) {
            if (!finder.obstaclesWhereItIs(booking).isEmpty()) {
                finder.move(booking, null);
            }
        }
        for (var booking : bookings) {
            if (booking.getSlot() == null) {
                finder.placesFor(booking)
                        .filter(place -> finder.obstacles(booking, place).isEmpty())
                        .min(Comparator.comparingLong(place -> finder.penalty(booking, place)))
                        .ifPresent(place -> finder.move(booking, place));
            }
        }
    }
}

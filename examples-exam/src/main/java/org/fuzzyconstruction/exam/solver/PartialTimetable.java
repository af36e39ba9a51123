package org.fuzzyconstruction.exam.solver;

import java.util.Comparator;
import java.util.Set;
import org.fuzzyconstruction.exam.domain.Booking;

/** Turns a timetable that breaks hard rules into one that breaks none, by leaving few exams out. */
final class PartialTimetable {
    private PartialTimetable() {}

    /** Takes out the suspects first, then the bookings with most obstacles, and puts back whatever then fits. */
    static void trim(Ledger ledger, Set<Integer> suspectIds) {
        var bookings = ledger.timetable().bookings();
        int[] obstacleCounts = bookings.stream()
                .mapToInt(booking -> ledger.obstaclesWhereItIs(booking).size())
                .toArray();
        var worstFirst = bookings.stream()
                .sorted(Comparator.comparing((Booking booking) -> suspectIds.contains(booking.getId()))
                        .thenComparingInt(booking -> obstacleCounts[booking.getId()])
                        .reversed())
                .toList();
        for (var booking : worstFirst) {
            if (!ledger.obstaclesWhereItIs(booking).isEmpty()) {
                ledger.move(booking, null);
            }
        }
        for (var booking : bookings) {
            if (booking.getSlot() == null) {
                ledger.timetable().slots().stream()
                        .filter(slot -> ledger.obstacles(booking, slot).isEmpty())
                        .min(Comparator.comparingLong(slot -> ledger.penalty(booking, slot)))
                        .ifPresent(slot -> ledger.move(booking, slot));
            }
        }
    }
}

package org.fuzzyconstruction.exam.solver;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import org.fuzzyconstruction.exam.domain.Booking;
import org.fuzzyconstruction.exam.term.Phrases;

/** Says what keeps each unplaced exam out of each period. */
final class Blockages {
    private static final int MOST_EXAMS = 100;
    private static final int MOST_NAMES = 8;

    private Blockages() {}

    static List<String> explain(Ledger ledger) {
        return ledger.timetable().bookings().stream()
                .filter(booking -> booking.getSlot() == null)
                .limit(MOST_EXAMS)
                .map(booking -> explain(ledger, booking))
                .toList();
    }

    private static String explain(Ledger ledger, Booking booking) {
        var blocked = new EnumMap<Obstacle.Kind, List<String>>(Obstacle.Kind.class);
        for (var slot : ledger.timetable().slots()) {
            var first = ledger.obstacles(booking, slot).get(0);
            String label = slot.period().label();
            blocked.computeIfAbsent(first.kind(), key -> new ArrayList<>())
                    .add(
                            first.kind() == Obstacle.Kind.CLASH
                                    ? "%s (with %s)"
                                            .formatted(label, first.culprits().get(0))
                                    : label);
        }
        return blocked.entrySet().stream()
                .map(entry -> "%s in period%s %s"
                        .formatted(
                                phrase(entry.getKey()),
                                entry.getValue().size() == 1 ? "" : "s",
                                Phrases.some(entry.getValue(), MOST_NAMES)))
                .collect(joining("; ", booking + " ", "."));
    }

    private static String phrase(Obstacle.Kind kind) {
        return switch (kind) {
            case UNSUITABLE -> "is ruled out by its own length, group, fixed or forbidden periods";
            case CLASH -> "would clash";
            case SEATS -> "would lack seats";
            case DAILY_LIMIT -> "would put a student over the daily limit";
        };
    }
}

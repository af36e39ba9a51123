package org.fuzzyconstruction.exam.solver;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.fuzzyconstruction.exam.domain.AbstractBooking;
import org.fuzzyconstruction.exam.domain.HardRule;
import org.fuzzyconstruction.exam.domain.Rulebook;
import org.fuzzyconstruction.exam.term.Phrases;

/** Says what keeps each unplaced exam out of each period. */
final class Blockages {
    private static final int MOST_EXAMS = 100;
    private static final int MOST_NAMES = 8;

    private Blockages() {}

    static List<String> explain(ObstacleFinder finder) {
        return finder.timetable().allBookings().stream()
                .filter(booking -> booking.getSlot() == null)
                .limit(MOST_EXAMS)
                .map(booking -> explain(finder, booking))
                .toList();
    }

    private static String explain(ObstacleFinder finder, AbstractBooking booking) {
        var rules = Rulebook.of(finder.timetable().term()).hardRules();
        var blocked = new TreeMap<HardRule, List<String>>(Comparator.comparingInt(rules::indexOf));
        finder.placesFor(booking).forEach(place -> {
            var first = finder.obstacles(booking, place).get(0);
            String label = place.slot().period().label();
            blocked.computeIfAbsent(first.rule(), key -> new ArrayList<>())
                    .add(
                            first.isPair()
                                    ? "%s (with %s)"
                                            .formatted(label, first.culprits().get(0))
                                    : label);
        });
        return blocked.entrySet().stream()
                .map(entry -> "%s in period%s %s"
                        .formatted(
                                entry.getKey().objection(),
                                entry.getValue().size() == 1 ? "" : "s",
                                Phrases.some(entry.getValue(), MOST_NAMES)))
                .collect(joining("; ", booking + " ", "."));
    }
}

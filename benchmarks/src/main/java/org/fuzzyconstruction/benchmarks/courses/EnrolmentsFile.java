package org.fuzzyconstruction.benchmarks.courses;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Attendance;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Event;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Order;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Room;

/** Reads a {@code .tim} file. */
final class EnrolmentsFile {
    private static final int MOST_SEATS = 100_000;

    private EnrolmentsFile() {}

    static Enrolments read(Path file) {
        var words = new Words(file);
        var problem = new Enrolments();
        int eventCount = words.count("events");
        int roomCount = words.count("rooms");
        int featureCount = words.count("features");
        int studentCount = words.count("students");
        int[] seats = IntStream.range(0, roomCount)
                .map(room -> words.number("a room's seats", 0, MOST_SEATS))
                .toArray();
        var attended = matrix(words, studentCount, eventCount);
        var offered = matrix(words, roomCount, featureCount);
        var needed = matrix(words, eventCount, featureCount);
        var available = matrix(words, eventCount, problem.periods.size());
        problem.rooms = IntStream.range(0, roomCount).mapToObj(Room::new).toList();
        for (int id = 0; id < eventCount; id++) {
            var event = new Event();
            event.id = id;
            IntStream.range(0, studentCount)
                    .filter(student -> attended.get(student).get(event.id))
                    .forEach(event.students::set);
            event.students.stream().forEach(student -> problem.attendances.add(new Attendance(student, event.id)));
            event.availablePeriods = available.get(id);
            IntStream.range(0, roomCount)
                    .filter(room -> seats[room] >= event.students.cardinality()
                            && needed.get(event.id).stream().allMatch(offered.get(room)::get))
                    .forEach(event.suitableRooms::set);
            problem.events.add(event);
            IntStream.range(0, eventCount).forEach(other -> {
                if (words.number("an order", -1, 1) == 1) {
                    problem.orders.add(new Order(event.id, other));
                }
            });
        }
        words.end();
        return problem;
    }

    private static List<BitSet> matrix(Words words, int rows, int columns) {
        return Stream.generate(() -> {
                    var row = new BitSet();
                    IntStream.range(0, columns).forEach(column -> row.set(column, words.number("a mark", 0, 1) == 1));
                    return row;
                })
                .limit(rows)
                .toList();
    }
}

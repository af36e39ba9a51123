package org.fuzzyconstruction.exam.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Notice;

/** The rooms in the rows of a timetable. Where it has a row for each student or each room, an exam's rows add up. */
final class WrittenRooms {
    private final Columns columns;
    private final RoomNames names;
    private final List<Integer> counts;
    private final boolean hasRowForEachStudent;
    private final Map<String, Map<String, Integer>> studentsByExamAndRoom = new HashMap<>();

    WrittenRooms(Columns columns, RoomNames names) {
        this.columns = columns;
        this.names = names;
        counts = columns.table().columnsHeaded(Heading.COUNT).stream().limit(1).toList();
        hasRowForEachStudent = columns.table().namesStudents();
    }

    /** A column headed "room" or "venue" stands in for "rooms", if it names those of the term. */
    static Optional<Integer> standIn(HeadedTable table, RoomNames names) {
        var column = table.columns()
                .filter(it -> Heading.ROOM.rank(table.heading(it)) > Heading.UNKNOWN
                        && !Heading.NAME.names(table.heading(it)))
                .boxed()
                .findFirst();
        var unknown = column.stream()
                .flatMap(it -> table.values(it).distinct().stream())
                .flatMap(cell -> names.seats(FormulaGuard.restore(cell)).stream())
                .filter(seats -> names.share(seats).isEmpty())
                .findFirst();
        unknown.ifPresent(seats ->
                table.warn("%s was not used, so the rooms were chosen anew: the room (%s) is unknown. %s"
                        .formatted(
                                table.label(column.orElseThrow()),
                                seats.room(),
                                names.known().replaceFirst("\\.$", ""))));
        return column.filter(it -> unknown.isEmpty());
    }

    List<Notice.Seats> published(Row row) {
        return names.seats(cell(Heading.PUBLISHED_ROOMS, row));
    }

    /** Those of this row and of the exam's earlier ones. */
    List<Notice.Seats> soFar(String code, Row row) {
        var students = studentsByExamAndRoom.computeIfAbsent(code, key -> new LinkedHashMap<>());
        String cell = cell(Heading.ROOMS, row);
        String count = hasRowForEachStudent ? "1" : row.joined(counts);
        for (var seats : names.seats(cell)) {
            if (Codes.loosely(seats.room()).equals(Codes.loosely(cell)) && count.matches("\\d{1,7}")) {
                students.merge(seats.room(), Integer.parseInt(count), Integer::sum);
            } else {
                students.put(seats.room(), seats.students());
            }
        }
        return students.entrySet().stream()
                .map(entry -> new Notice.Seats(entry.getKey(), entry.getValue()))
                .toList();
    }

    private String cell(Heading heading, Row row) {
        return FormulaGuard.restore(columns.filled(heading, row));
    }
}

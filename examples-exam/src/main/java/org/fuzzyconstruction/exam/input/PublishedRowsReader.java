package org.fuzzyconstruction.exam.input;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.PublishedRows;
import org.fuzzyconstruction.exam.term.StudentRow;
import org.fuzzyconstruction.exam.term.Term;

/** Reads what each student was told, and holds the published lists to what their timetable says that it published. */
final class PublishedRowsReader {
    private final TermSpellings spellings;
    private final boolean hasRooms;
    private final List<OwnList> students;
    private final List<OwnList> rooms;
    private final Map<String, String> buildings = new HashMap<>();
    private final Tallies byStudents = new Tallies();
    private final Tallies byRooms = new Tallies();
    private final List<StudentRow> rows;

    private record RoomRow(String name, String building, String exam, Optional<Period> period, int students) {}

    /** The students that a list has in each period and room, by exam. */
    private static final class Tallies {
        private final Map<String, Map<Period, Map<String, Integer>>> counts = new LinkedHashMap<>();

        void add(String exam, Period period, String room, int count) {
            var ofPeriod = counts.computeIfAbsent(exam, key -> new LinkedHashMap<>())
                    .computeIfAbsent(period, key -> new LinkedHashMap<>());
            if (!room.isEmpty() && count > 0) {
                ofPeriod.merge(room, count, Integer::sum);
            }
        }

        /** An exam has several if its rows disagree. */
        List<Notice> noticesOf(String exam) {
            return counts.getOrDefault(exam, Map.of()).entrySet().stream()
                    .map(at -> new Notice(
                            at.getKey(),
                            at.getValue().entrySet().stream()
                                    .map(in -> new Notice.Seats(in.getKey(), in.getValue()))
                                    .toList()))
                    .toList();
        }
    }

    PublishedRowsReader(OwnLists lists, Term term, TermSpellings spellings) {
        this.spellings = spellings;
        hasRooms = !term.rooms().isEmpty();
        students = lists.students();
        rooms = lists.rooms();
        for (var room : rowsOf(rooms, this::readRoom)) {
            buildings.put(room.name, room.building);
            room.period.ifPresent(period -> byRooms.add(room.exam, period, room.name, room.students));
        }
        rows = rowsOf(students, this::readStudent);
        rows.forEach(row -> row.period().ifPresent(period -> byStudents.add(row.exam(), period, row.room(), 1)));
    }

    private static <T> List<T> rowsOf(List<OwnList> lists, BiFunction<OwnList, Row, T> reader) {
        return lists.stream()
                .flatMap(list -> list.read(row -> reader.apply(list, row), Limit.ENROLMENTS).stream())
                .toList();
    }

    private RoomRow readRoom(OwnList list, Row row) {
        return new RoomRow(
                spellings.room(list.text("room", row)),
                list.text("building", row),
                spellings.exam(list.text("exam", row)),
                list.period(row),
                list.count("students", row));
    }

    private StudentRow readStudent(OwnList list, Row row) {
        if (list.text("student", row).isEmpty() || list.text("exam", row).isEmpty()) {
            throw row.fault("the student or the exam is empty.");
        }
        String room = spellings.room(list.text("room", row));
        return spellings.row(new StudentRow(
                list.text("student", row),
                list.text("name", row),
                list.text("exam", row),
                list.period(row),
                list.time("end", row),
                room,
                list.has("building") ? list.text("building", row) : buildings.getOrDefault(room, ""),
                list.count("seat", row)));
    }

    /** A list with none of a timetable's exams is that of another. */
    boolean hasRowsOf(Set<String> exams) {
        return rows.stream().anyMatch(row -> exams.isEmpty() || exams.contains(row.exam()));
    }

    /** What the rows say of each exam. */
    Map<String, Notice> notices() {
        var notices = new LinkedHashMap<String, Notice>();
        byStudents
                .counts
                .keySet()
                .forEach(exam -> notices.put(exam, byStudents.noticesOf(exam).get(0)));
        return notices;
    }

    /** @param stated what the timetable says that it published, if it says so */
    PublishedRows rows(Map<String, Notice> stated) {
        if (!buildings.isEmpty()) {
            warn(rooms, disagreeing(byRooms, stated), "");
        }
        var doubted = disagreeing(byStudents, stated);
        warn(students, doubted, ", so all who sit them now are listed among the changes");
        var known = EnumSet.of(StudentRow.Detail.TIME);
        Map.of(
                        "room",
                        StudentRow.Detail.ROOM,
                        "building",
                        StudentRow.Detail.BUILDING,
                        "seat",
                        StudentRow.Detail.SEAT,
                        "end",
                        StudentRow.Detail.END)
                .forEach((heading, detail) -> {
                    if (students.stream().allMatch(list -> list.has(heading))
                            || (heading.equals("building") && !buildings.isEmpty())) {
                        known.add(detail);
                    }
                });
        return new PublishedRows(rows, known, doubted, true);
    }

    private Set<String> disagreeing(Tallies list, Map<String, Notice> stated) {
        var exams = new LinkedHashSet<String>();
        stated.forEach((exam, notice) -> {
            var listed = list.noticesOf(exam);
            if (listed.isEmpty() ? notice.students() > 0 : listed.size() > 1 || !agree(listed.get(0), notice)) {
                exams.add(exam);
            }
        });
        return exams;
    }

    private boolean agree(Notice listed, Notice stated) {
        return listed.isAt(stated.period())
                && (!hasRooms
                        || Set.copyOf(listed.rooms())
                                .equals(stated.rooms().stream()
                                        .filter(seats -> seats.students() > 0)
                                        .collect(Collectors.toSet())));
    }

    private static void warn(List<OwnList> lists, Set<String> exams, String consequence) {
        if (!exams.isEmpty()) {
            lists.get(0)
                    .warn("it has other times or rooms than were published for these exams: " + Phrases.some(exams, 10)
                            + consequence);
        }
    }
}

package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.FrontLoad;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Relation;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/**
 * Reads a problem of the examination track of ITC2007, the second International Timetabling Competition. Exams, periods
 * and rooms are named by their numbers in the file, from 0.
 */
final class ItcProblem {
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("d:M:uuuu H:m:s", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private static final Map<String, Relation.Kind> RELATIONS = Map.of(
            "AFTER", Relation.Kind.AFTER, "EXCLUSION", Relation.Kind.APART, "EXAM_COINCIDENCE", Relation.Kind.TOGETHER);

    private static final List<String> WEIGHTINGS = List.of(
            "TWOINAROW, weight",
            "TWOINADAY, weight",
            "PERIODSPREAD, periods",
            "NONMIXEDDURATIONS, weight",
            "FRONTLOAD, exams, periods, weight");

    private final Notes notes;
    private final List<Exam> exams = new ArrayList<>();
    private final List<Set<Integer>> studentsOfExam = new ArrayList<>();
    private final SortedMap<Integer, List<Integer>> examsOfStudent = new TreeMap<>();
    private final List<Period> periods = new ArrayList<>();
    private final List<Room> rooms = new ArrayList<>();
    private final Set<Relation> relations = new LinkedHashSet<>();

    private ItcProblem(Notes notes) {
        this.notes = notes;
    }

    static Term read(Path file, String name, ReadOptions options, Notes notes) {
        return new ItcProblem(notes).read(new ItcSections(file, ItcLine.readAll(file, options, notes)), file, name);
    }

    private Term read(ItcSections sections, Path file, String name) {
        sections.counted("Exams", Limit.EXAMS).forEach(this::readExam);
        sections.counted("Periods", Limit.PERIODS).forEach(this::readPeriod);
        sections.counted("Rooms", Limit.ROOMS).forEach(this::readRoom);
        sections.uncounted("PeriodHardConstraints").forEach(this::readRelation);
        sections.uncounted("RoomHardConstraints").forEach(this::readExclusive);
        var rules = readRules(sections.uncounted("InstitutionalWeightings"), file);
        sections.requireEnd();
        var students = examsOfStudent.entrySet().stream()
                .map(student -> new Student(
                        student.getKey().toString(),
                        student.getValue().stream().mapToInt(exam -> exam).toArray()))
                .toList();
        return new Term(name, exams, students, periods, rooms, rules, List.copyOf(relations));
    }

    private void readExam(ItcLine line) {
        int minutes = line.count(0, "length in minutes");
        var students = new HashSet<Integer>();
        for (int field = 1; field < line.fields().size(); field++) {
            int student = line.count(field, "student");
            if (students.add(student)) {
                var own = examsOfStudent.computeIfAbsent(student, key -> new ArrayList<>());
                own.add(exams.size());
                Limit.EXAMS_PER_STUDENT.check(own.size(), line);
                Limit.STUDENTS.check(examsOfStudent.size(), line);
            }
        }
        if (students.size() < line.fields().size() - 1) {
            notes.warn(line, "a student is listed twice, and was counted once");
        }
        studentsOfExam.add(students);
        exams.add(Exam.plain(String.valueOf(exams.size())).described("", minutes));
    }

    private void readPeriod(ItcLine line) {
        line.requireForm("dd:mm:yyyy, hh:mm:ss, minutes, penalty");
        LocalDateTime start;
        try {
            start = LocalDateTime.parse(
                    line.fields().get(0) + " " + line.fields().get(1), START);
        } catch (DateTimeParseException e) {
            throw line.unlike("a date and a time such as 15:04:2005, 09:30:00");
        }
        int index = periods.size();
        if (index > 0 && !start.isAfter(periods.get(index - 1).start())) {
            notes.warn(line, "the period does not start after the one above; the order of the lines was used");
        }
        periods.add(new Period(
                index,
                String.valueOf(index),
                start,
                line.number(2, "length in minutes", 1, Integer.MAX_VALUE),
                0,
                line.weight(3, "penalty")));
    }

    private void readRoom(ItcLine line) {
        line.requireForm("seats, penalty");
        rooms.add(new Room(String.valueOf(rooms.size()), line.count(0, "number of seats"), line.weight(1, "penalty")));
    }

    private void readRelation(ItcLine line) {
        String form = "exam, AFTER or EXCLUSION or EXAM_COINCIDENCE, exam";
        line.requireForm(form);
        var kind = RELATIONS.get(keyword(line, 1));
        if (kind == null) {
            throw line.unlike(form);
        }
        int exam = exam(line, 0);
        int other = exam(line, 2);
        if (exam == other) {
            if (kind != Relation.Kind.TOGETHER) {
                throw line.fault("the exam (%d) cannot be after or apart from itself. Remove the line.", exam);
            }
        } else if (kind == Relation.Kind.TOGETHER
                && !Collections.disjoint(studentsOfExam.get(exam), studentsOfExam.get(other))) {
            notes.note(line, "the exams share a student, so the competition's rules drop their coincidence");
        } else {
            relations.add(new Relation(exam, kind, other));
        }
    }

    private void readExclusive(ItcLine line) {
        if (line.fields().size() != 2 || !keyword(line, 1).equals("ROOM_EXCLUSIVE")) {
            throw line.unlike("exam, ROOM_EXCLUSIVE");
        }
        int exam = exam(line, 0);
        exams.set(exam, exams.get(exam).alone());
    }

    private Rules readRules(List<ItcLine> lines, Path file) {
        var given = new HashMap<String, ItcLine>();
        for (var line : lines) {
            String keyword = keyword(line, 0);
            line.requireForm(WEIGHTINGS.stream()
                    .filter(form -> form.startsWith(keyword + ","))
                    .findFirst()
                    .orElseThrow(() -> line.unlike(String.join("; or ", WEIGHTINGS))));
            if (given.put(keyword, line) != null) {
                throw line.fault("%s is given twice. Keep one line.", keyword);
            }
        }
        Function<String, Optional<ItcLine>> lineOf = keyword -> {
            if (!given.containsKey(keyword)) {
                notes.warn(file, "there is no line for " + keyword + ", so it costs nothing");
            }
            return Optional.ofNullable(given.get(keyword));
        };
        return new Rules(
                0,
                lineOf.apply("TWOINAROW").map(line -> line.weight(1, "weight")).orElse(0),
                lineOf.apply("TWOINADAY").map(line -> line.weight(1, "weight")).orElse(0),
                0,
                lineOf.apply("PERIODSPREAD")
                        .map(line -> line.count(1, "number of periods"))
                        .orElse(0),
                lineOf.apply("NONMIXEDDURATIONS")
                        .map(line -> line.weight(1, "weight"))
                        .orElse(0),
                lineOf.apply("FRONTLOAD")
                        .map(line -> new FrontLoad(
                                line.count(1, "number of exams"),
                                line.count(2, "number of periods"),
                                line.weight(3, "weight")))
                        .orElse(FrontLoad.NONE),
                true);
    }

    private int exam(ItcLine line, int field) {
        return line.number(field, "exam", 0, exams.size() - 1);
    }

    private static String keyword(ItcLine line, int field) {
        return line.fields().get(field).toUpperCase(Locale.ROOT);
    }
}

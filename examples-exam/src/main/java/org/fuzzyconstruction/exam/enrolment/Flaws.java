package org.fuzzyconstruction.exam.enrolment;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.enrolment.Flaw.Weight;
import org.fuzzyconstruction.exam.term.Phrases;

/** The signs, in a table's sample, that a reading is wrong. */
final class Flaws {
    /** Fewer than this show little by what they lack. */
    static final int FEW_ROWS = 10;

    private static final int MOST_ROWS_PER_LIST = 2;
    /** Fewer than one row in so many that repeat an exam are taken for slips. */
    private static final int ROWS_PER_SLIP = 200;

    private static final int EXAMS_PER_RETITLING = 5;
    private static final int MOST_USUAL_EXAMS = 12;
    private static final int MOST_EXAMS_PER_STUDENT_COUNTED = 5;
    private static final int MOST_COLUMNS = 60;

    private final HeadedTable table;
    private final Reading reading;
    private final List<Integer> unused;
    private final List<Flaw> found = new ArrayList<>();
    private final Map<Long, Integer> firstRowOfPair = new HashMap<>();
    private final int[] loads;

    Flaws(HeadedTable table, Reading reading) {
        this.table = table;
        this.reading = reading;
        unused = table.columns()
                .filter(column -> !reading.uses(column))
                .limit(MOST_COLUMNS)
                .boxed()
                .toList();
        loads = new int[reading.students().count()];
        countEnrolments();
        repeatedExams();
        severalNames();
        examsLeftOut();
        runOnCells();
        if (reading.students().side().rank() <= Heading.UNKNOWN) {
            wrongWayRound();
        }
        if (reading.students().side().rank() < Heading.USUAL) {
            finerStudents();
        }
        unlikelyShape();
        if (hasOneExamEach()) {
            add(Weight.UNLIKELY, "no student has two exams");
        }
    }

    Reading reading() {
        return reading;
    }

    List<Flaw> all() {
        return found;
    }

    boolean hasNone(Weight weight) {
        return found.stream().noneMatch(flaw -> flaw.weight().compareTo(weight) >= 0);
    }

    boolean hasOneExamEach() {
        return Arrays.stream(loads).allMatch(load -> load <= 1);
    }

    private void countEnrolments() {
        for (int row = 0; row < table.sample().size(); row++) {
            for (int student : reading.students().byRow()[row]) {
                for (int exam : reading.exams().byRow()[row]) {
                    loads[student] += firstRowOfPair.putIfAbsent(pair(student, exam), row) == null ? 1 : 0;
                }
            }
        }
    }

    private long pair(int student, int exam) {
        return (long) student * reading.exams().count() + exam;
    }

    /** A student has one exam in two rows that differ elsewhere: that column may be a part of the exam, or the exam. */
    private void repeatedExams() {
        int[] repeats = IntStream.range(
                        0,
                        reading.sides().allMatch(Side::isSingle)
                                ? table.sample().size()
                                : 0)
                .filter(row -> earlierTwin(row) < row)
                .toArray();
        for (int column : repeats.length == 0 ? List.<Integer>of() : unused) {
            int[] differing = Arrays.stream(repeats)
                    .filter(row -> !same(row, earlierTwin(row), column))
                    .toArray();
            boolean isSerial =
                    table.values(column).distinct().size() == table.sample().size() && !isAboutExams(column);
            if (differing.length > 0 && !isSerial) {
                boolean isGrave = isAboutExams(column)
                        || (!Heading.isKnown(table.heading(column))
                                && differing.length * ROWS_PER_SLIP
                                        >= table.sample().size());
                add(isGrave ? Weight.GRAVE : Weight.SLIGHT, repeatText(differing, column));
            }
        }
    }

    private String repeatText(int[] rows, int column) {
        int row = rows[0];
        String exam = reading.exams().side().option();
        return ("in %s a student has an exam again, with another value under %s: student %s has %s on lines %d and %d."
                        + " If those are two exams, give --exam-column %d or --exam-column %s")
                .formatted(
                        Phrases.count(rows.length, "row"),
                        table.label(column),
                        reading.students().names().get(reading.students().byRow()[row][0]),
                        reading.exams().names().get(reading.exams().byRow()[row][0]),
                        table.sample().get(earlierTwin(row)).line(),
                        table.sample().get(row).line(),
                        column + 1,
                        column < reading.exams().side().columns().get(0)
                                ? (column + 1) + "+" + exam
                                : exam + "+" + (column + 1));
    }

    private int earlierTwin(int row) {
        int[] students = reading.students().byRow()[row];
        int[] exams = reading.exams().byRow()[row];
        return students.length == 0 || exams.length == 0
                ? row
                : firstRowOfPair.getOrDefault(pair(students[0], exams[0]), row);
    }

    private boolean same(int row, int other, int column) {
        String a = table.sample().get(row).cell(column);
        String b = table.sample().get(other).cell(column);
        return a.equals(b) || a.isEmpty() || b.isEmpty() || Codes.loosely(a).equals(Codes.loosely(b));
    }

    private boolean isAboutExams(int column) {
        String heading = table.heading(column);
        return Heading.EXAM.rank(heading) >= Heading.USUAL
                || Stream.of(Heading.SUBJECT, Heading.NUMBER, Heading.TITLE)
                        .anyMatch(it -> it.rank(heading) == Heading.USUAL);
    }

    /** One code with several titles, or one title with several codes, is several exams. */
    private void severalNames() {
        boolean isTitle = Candidates.isWordy(reading.exams().values());
        for (int column : reading.exams().side().isSingle() ? unused : List.<Integer>of()) {
            String heading = table.heading(column);
            if (Heading.TITLE.rank(heading) == Heading.USUAL
                    || (isTitle
                            && Heading.EXAM.names(heading)
                            && !Candidates.isWordy(table.values(column))
                            && !isStudents(column))) {
                severalNamesIn(column, isTitle);
            }
        }
    }

    private void severalNamesIn(int column, boolean isTitle) {
        var clashes = disagreements(reading.exams(), column);
        clashes.entrySet().stream()
                .findFirst()
                .ifPresent(first -> add(
                        isTitle
                                        || clashes.size() * EXAMS_PER_RETITLING
                                                > reading.exams().count()
                                ? Weight.GRAVE
                                : Weight.SLIGHT,
                        "%s several values under %s: %s has %s. If those are different exams, give --exam-column %s+%d"
                                .formatted(
                                        clashes.size() == 1 ? "1 exam has" : clashes.size() + " exams have",
                                        table.label(column),
                                        reading.exams().names().get(first.getKey()),
                                        first.getValue(),
                                        reading.exams().side().option(),
                                        column + 1)));
    }

    private boolean isStudents(int column) {
        return disagreements(reading.students(), column).isEmpty() && !hasOneExamEach();
    }

    /** For each student or exam that has two values in the column, those values. */
    private Map<Integer, String> disagreements(Sampled side, int column) {
        var firstRow = new HashMap<Integer, Integer>();
        var disagreements = new LinkedHashMap<Integer, String>();
        for (int row = 0; row < table.sample().size(); row++) {
            String cell = table.sample().get(row).cell(column);
            Integer earlier = side.byRow()[row].length == 1 && !cell.isEmpty()
                    ? firstRow.putIfAbsent(side.byRow()[row][0], row)
                    : null;
            if (earlier != null && !same(row, earlier, column)) {
                disagreements.putIfAbsent(
                        side.byRow()[row][0],
                        "(%s) and (%s)".formatted(table.sample().get(earlier).cell(column), cell));
            }
        }
        return disagreements;
    }

    /** With a row for each student, another column of the same codes holds further exams. */
    private void examsLeftOut() {
        var exams = reading.exams().values();
        boolean hasRowEach = reading.students().side().isSingle()
                && reading.students().count() == table.sample().size();
        var shapes = exams.distinct().stream()
                .limit(MOST_COLUMNS)
                .map(Flaws::exactShape)
                .filter(shape -> shape.matches("a.*9.*"))
                .collect(toSet());
        for (int column : hasRowEach ? unused : List.<Integer>of()) {
            var values = table.values(column);
            boolean isShared = values.distinct().stream()
                    .anyMatch(value ->
                            !value.matches("\\d{1,2}") && exams.distinct().contains(value));
            boolean isAlike = !Heading.isKnown(table.heading(column))
                    && values.distinct().size() < values.all().size()
                    && values.mostly(value -> shapes.contains(exactShape(value)));
            if (isShared || isAlike) {
                var all = Stream.concat(reading.exams().side().columns().stream(), Stream.of(column))
                        .sorted()
                        .toList();
                add(
                        Weight.GRAVE,
                        "%s seems to hold exams too. If it does, give --exam-column %s"
                                .formatted(table.label(column), Sides.numbers(all)));
            }
        }
    }

    private static String exactShape(String code) {
        return code.replaceAll("\\p{L}", "a").replaceAll("\\d", "9");
    }

    /** A row for each enrolment has one exam, so a further cell is more likely a year or a remark. */
    private void runOnCells() {
        boolean examsRunOn = reading.exams().side().form() == Side.Form.RUN_ON;
        if (examsRunOn || reading.students().side().form() == Side.Form.RUN_ON) {
            var key = examsRunOn ? reading.students() : reading.exams();
            var listed = examsRunOn ? reading.exams() : reading.students();
            var firstList = new HashMap<Integer, int[]>();
            boolean hasRowsInPairs = IntStream.range(0, table.sample().size())
                    .filter(row -> key.byRow()[row].length == 1)
                    .anyMatch(row -> !Arrays.equals(
                            firstList.computeIfAbsent(key.byRow()[row][0], it -> listed.byRow()[row]),
                            listed.byRow()[row]));
            if (hasRowsInPairs) {
                add(
                        Weight.GRAVE,
                        "it is ambiguous whether the cells without a heading are %1$ss. If they are not, give --%1$s-column %2$d"
                                .formatted(
                                        examsRunOn ? Heading.EXAM : Heading.STUDENT,
                                        listed.side().columns().get(0) + 1));
            }
        }
    }

    /** Names are shared, as programmes are. Another column that tells more students apart is the real one. */
    private void finerStudents() {
        var students = reading.students();
        for (int column : students.side().isSingle() ? unused : List.<Integer>of()) {
            String heading = table.heading(column);
            int count = table.values(column).distinct().size();
            boolean numbersTheRows =
                    count == table.sample().size() && reading.exams().side().isSingle();
            if ((Heading.STUDENT.names(heading) || !Heading.isKnown(heading))
                    && count > students.count()
                    && !numbersTheRows) {
                var studentOf = new HashMap<String, int[]>();
                boolean isFiner = IntStream.range(0, table.sample().size())
                        .allMatch(row -> Arrays.equals(
                                studentOf.computeIfAbsent(
                                        table.sample().get(row).cell(column), key -> students.byRow()[row]),
                                students.byRow()[row]));
                if (isFiner) {
                    add(
                            Weight.GRAVE,
                            "%s tells %d students apart, and %s only %d. If that is the student, give --student-column %d"
                                    .formatted(
                                            table.label(column),
                                            count,
                                            students.side().label(),
                                            students.count(),
                                            column + 1));
                }
            }
        }
    }

    private void unlikelyShape() {
        int rows = table.sample().size();
        var key = reading.students().side().isSingle() ? reading.students() : reading.exams();
        if (rows >= FEW_ROWS && !reading.sides().allMatch(Side::isSingle) && key.count() * MOST_ROWS_PER_LIST < rows) {
            add(
                    Weight.GRAVE,
                    "the same values of %s have lists in many rows"
                            .formatted(key.side().label()));
        }
        if (rows >= FEW_ROWS && reading.exams().count() == firstRowOfPair.size()) {
            add(Weight.UNLIKELY, "no exam has two students");
        }
    }

    /** Only the data can tell students from exams here. */
    private void wrongWayRound() {
        int students = reading.students().count();
        int exams = reading.exams().count();
        if (exams > students
                && (firstRowOfPair.size() > (long) MOST_USUAL_EXAMS * students
                        || exams >= MOST_EXAMS_PER_STUDENT_COUNTED * students)) {
            add(
                    Weight.UNLIKELY,
                    "there are %s but only %s"
                            .formatted(Phrases.count(exams, "exam"), Phrases.count(students, "student")));
        }
        var examNames = reading.exams().values().distinct();
        long shared = reading.students().names().stream()
                .filter(name -> examNames.contains(name) && !name.matches("[1-9]\\d{0,3}|0"))
                .count();
        if (shared * EXAMS_PER_RETITLING > Math.min(students, exams)) {
            add(Weight.GRAVE, "the same codes would be both students and exams");
        }
    }

    private void add(Weight weight, String text) {
        found.add(new Flaw(weight, text));
    }
}

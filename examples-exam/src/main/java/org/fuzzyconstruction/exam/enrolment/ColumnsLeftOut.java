package org.fuzzyconstruction.exam.enrolment;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;

/** The signs that a reading has the wrong cells: it leaves out exams or students, or takes in remarks. */
final class ColumnsLeftOut {
    private final HeadedTable table;
    private final Reading reading;
    private final List<Integer> unused;
    private final boolean hasManyRepeats;
    private final List<Flaw> found = new ArrayList<>();

    ColumnsLeftOut(Evidence evidence) {
        table = evidence.table();
        reading = evidence.reading();
        unused = evidence.unused();
        hasManyRepeats = table.sample().size() >= Flaws.FEW_ROWS
                && 4L * evidence.enrolments() < 3L * table.sample().size();
    }

    List<Flaw> find() {
        examsLeftOut();
        runOnCells();
        if (reading.students().side().rank() < Heading.USUAL) {
            finerStudents();
        }
        return found;
    }

    /** With a row for each student, another column of the same codes holds further exams. */
    private void examsLeftOut() {
        var exams = reading.exams().values();
        boolean hasRowEach = reading.students().side().isSingle()
                && reading.students().count() == table.sample().size();
        var shapes = exams.distinct().stream()
                .limit(Evidence.MOST_COLUMNS)
                .map(ColumnsLeftOut::exactShape)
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
                addGrave(
                        table.label(column) + " seems to hold exams too",
                        "If it does, give --exam-column " + Sides.numbers(all));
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
                var role = examsRunOn ? Heading.EXAM : Heading.STUDENT;
                addGrave(
                        "it is ambiguous whether the cells without a heading are %ss".formatted(role),
                        "If they are not, give --%s-column %d"
                                .formatted(role, listed.side().columns().get(0) + 1));
            }
        }
    }

    /** Names are shared, as programmes are. Another column that tells more students apart is the real one. */
    private void finerStudents() {
        var students = reading.students();
        for (int column : students.side().isSingle() ? unused : List.<Integer>of()) {
            String heading = table.heading(column);
            int count = table.values(column).distinct().size();
            boolean numbersTheRows = count == table.sample().size()
                    && reading.exams().side().isSingle()
                    && (!hasManyRepeats || table.values(column).isRunningNumber());
            if ((Heading.STUDENT.names(heading) || !Heading.isKnown(heading))
                    && count > students.count()
                    && !numbersTheRows
                    && students.followsFrom(column)) {
                addGrave(
                        "%s tells %d students apart, and %s only %d"
                                .formatted(
                                        table.label(column),
                                        count,
                                        students.side().label(),
                                        students.count()),
                        "If that is the student, give --student-column " + (column + 1));
            }
        }
    }

    private void addGrave(String finding, String advice) {
        found.add(new Flaw(Flaw.Weight.GRAVE, finding, advice));
    }
}

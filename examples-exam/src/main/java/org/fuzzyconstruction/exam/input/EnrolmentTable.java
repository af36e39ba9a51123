package org.fuzzyconstruction.exam.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Student;

/** Reads enrolments: a pair a row, or a student a row with the exams in several cells or listed in one. */
final class EnrolmentTable {
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    private final Columns columns;
    private final Optional<Pattern> separator;
    private final Enrolments enrolments = new Enrolments();
    private final Tally repeated = new Tally();
    private final Tally withoutExams = new Tally();
    private final Tally overflowing = new Tally();
    private final Tally placeholders = new Tally();

    EnrolmentTable(Columns columns, ReadOptions options) {
        this.columns = columns;
        separator = ExamLists.separator(columns, options.examSeparator());
    }

    Enrolments read() {
        columns.forEachRow(this::read);
        columns.report(repeated, "counted an enrolment once that was repeated in %s");
        columns.report(withoutExams, "passed over %s with no exam");
        columns.report(
                overflowing,
                "in %s, further cells without a heading were read as exams. If they are not, give --exam-column");
        columns.report(placeholders, "in %s, a mark such as - or N/A was read as no exam");
        var codes = enrolments.examCodes();
        if (codes.isEmpty()) {
            throw new BadInputException(
                    "%s: there are no enrolments. Each row needs a student and an exam.", columns.tableName());
        }
        var students = enrolments.students();
        warnOfLookalikes("exams", codes);
        warnOfLookalikes("students", students.stream().map(Student::id).toList());
        warnOfLists(codes);
        if (students.size() > 1 && students.stream().allMatch(student -> student.exams().length == 1)) {
            columns.note("no student has two exams. If a cell lists several, give --exam-separator");
        }
        if (!columns.hasHeader() && codes.size() > 2 * students.size()) {
            columns.note(
                    "there are more exams than students. If the columns are the other way round, give --student-column 2 --exam-column 1");
        }
        return enrolments;
    }

    private void read(Row row) {
        String student = columns.name(Heading.STUDENT, row);
        if (student.contains("E+") && ROUNDED_NUMBER.matcher(student).matches()) {
            throw row.fault(
                    "the student (%s) is a number that a spreadsheet has rounded. Export the column as text.", student);
        }
        Columns.checkNoSum(student, row);
        boolean hasExam = false;
        boolean hasRepeat = false;
        for (String cell : examCells(row)) {
            for (String code : separator.isPresent() ? separator.get().split(cell) : new String[] {cell}) {
                if (!code.isEmpty()) {
                    hasExam = true;
                    hasRepeat |= !enrolments.add(student, enrolments.exam(row.name(code), row), row);
                }
            }
        }
        if (!hasExam) {
            withoutExams.add(row);
        } else if (hasRepeat) {
            repeated.add(row);
        }
    }

    private List<String> examCells(Row row) {
        var cells = columns.series(Heading.EXAM, row);
        if (cells.addAll(columns.overflow(Heading.EXAM, row))) {
            overflowing.add(row);
        }
        if (cells.removeIf(Columns::isPlaceholder)) {
            placeholders.add(row);
        }
        return cells;
    }

    private void warnOfLookalikes(String what, List<String> names) {
        var seen = new HashMap<String, String>();
        var pairs = new ArrayList<String>();
        for (String name : names) {
            String earlier = seen.putIfAbsent(Codes.loosely(name), name);
            if (earlier != null) {
                pairs.add("(%s) and (%s)".formatted(earlier, name));
            }
        }
        if (!pairs.isEmpty()) {
            columns.note(
                    "these were taken as different %s: %s. If they are the same, spell them alike",
                    what, Phrases.some(pairs, 5));
        }
    }

    /** The layout is judged from the first rows, so a list further down would pass for one exam. */
    private void warnOfLists(List<String> codes) {
        var known = Set.copyOf(codes);
        var lists = codes.stream()
                .filter(code ->
                        code.matches(".*[\\s;|,].*") && known.containsAll(Arrays.asList(code.split("[\\s;|,]+"))))
                .toList();
        if (!lists.isEmpty()) {
            columns.note(
                    "each of these was taken as one exam: %s. If they are lists, give --exam-separator",
                    Phrases.some(lists, 5));
        }
    }
}

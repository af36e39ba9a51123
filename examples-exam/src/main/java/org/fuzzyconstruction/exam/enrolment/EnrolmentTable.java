package org.fuzzyconstruction.exam.enrolment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Tally;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;

/** Reads one table of enrolments, in the way that {@link Weighing} has chosen. */
public final class EnrolmentTable {
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    private final HeadedTable table;
    private final Flaws flaws;
    private final Refusals refusals;
    private final Side students;
    private final Side exams;
    private final Tally repeated = new Tally();
    private final Tally withoutExams = new Tally();
    private final Tally placeholders = new Tally();
    private final Tally beyondTheHeader = new Tally();
    private final List<String> oddMarks = new ArrayList<>();
    private final Ticks ticks;
    private final int width;
    private final ExamDetails details;
    private final StudentDetails studentDetails;
    private final Map<Heading, HeadedTable.Use> uses;

    public EnrolmentTable(HeadedTable table, EnrolmentOptions options) {
        this.table = table;
        if (table.sample().isEmpty()) {
            throw noEnrolments();
        }
        if (!options.names(Heading.STUDENT)) {
            HeadCounts.refuse(table);
        }
        ticks = new Ticks(table);
        refusals = new Refusals(table, options);
        flaws = new Weighing(table, options, refusals).choose();
        students = flaws.reading().students().side();
        exams = flaws.reading().exams().side();
        width = flaws.reading().sides().anyMatch(side -> side.form() == Side.Form.RUN_ON || side.isGiven())
                ? Integer.MAX_VALUE
                : (int) table.columns().count();
        details = new ExamDetails(table, flaws.reading(), options);
        uses = details.uses();
        uses.putAll(Map.of(
                Heading.STUDENT,
                flaws.reading().students().use(),
                Heading.EXAM,
                flaws.reading().exams().use()));
        var spare = table.columns()
                .boxed()
                .filter(column ->
                        uses.values().stream().noneMatch(use -> use.columns().contains(column)))
                .toList();
        studentDetails = new StudentDetails(table, spare, flaws.reading().students()::hasOneValueIn, options);
        uses.putAll(studentDetails.uses());
    }

    HeadedTable source() {
        return table;
    }

    /** Whether the user has named its columns, so that no reading is second-guessed. */
    public boolean isAsGiven() {
        return students.isGiven() && exams.isGiven();
    }

    /** Whether it has just a student and a column that can only mean the exam, so that no other reading exists. */
    boolean isUnmistakable() {
        return table.columns().count() == 2 && students.rank() >= Heading.USUAL && exams.rank() >= Heading.EXACT;
    }

    public boolean hasOneExamEach() {
        return flaws.hasOneExamEach();
    }

    /** Whether its sample has an exam that the other's has too. */
    public boolean sharesExamsWith(EnrolmentTable other) {
        var codes = new Codes(other.flaws.reading().exams().names());
        return flaws.reading().exams().names().stream()
                .anyMatch(code -> codes.find(code).isPresent());
    }

    /** A refusal of a reading in which nobody has two exams. */
    public BadInputException oneExamEach() {
        return refusals.oneExamEach(flaws.reading());
    }

    public void readInto(Enrolments enrolments) {
        describe();

        var hasAny = new AtomicBoolean();
        table.forEachRow(row -> hasAny.compareAndSet(false, read(row, enrolments)));
        if (!hasAny.get()) {
            throw noEnrolments();
        }

        repeated.phrase("counted an enrolment once that was repeated in %s").ifPresent(table::note);
        withoutExams
                .phrase(
                        exams.isSingle() && !students.isSingle()
                                ? "passed over %s with no student"
                                : "passed over %s with no exam")
                .ifPresent(table::note);
        placeholders
                .phrase("in %s, a mark such as - or N/A was read as an empty cell")
                .ifPresent(table::note);
        beyondTheHeader
                .phrase("cells past the last column were not used, in %s")
                .ifPresent(table::warn);
        if (!oddMarks.isEmpty()) {
            table.warn("each of these is neither a tick nor a blank, and was taken as a tick: %s. Write 1 or 0"
                    .formatted(Phrases.some(oddMarks, 10)));
        }
        details.warn();
    }

    private BadInputException noEnrolments() {
        return table.fault("there are no enrolments. Each row needs a student and an exam.");
    }

    private void describe() {
        var reading = flaws.reading();
        table.describe("enrolments", uses);
        reading.sides().map(Side::remark).filter(remark -> !remark.isEmpty()).forEach(table::note);
        flaws.all().stream()
                .filter(flaw -> flaw.weight() != Flaw.Weight.UNLIKELY || !hasOneExamEach())
                .forEach(flaw -> table.warn(flaw.text()));
        if (!Weighing.isHeaded(reading)) {
            table.warn(
                    "the columns were chosen by their data, with students such as %s and exams such as %s. If that is"
                                    .formatted(
                                            String.join(
                                                    ", ",
                                                    reading.students().values().examples()),
                                            String.join(
                                                    ", ",
                                                    reading.exams().values().examples()))
                            + " wrong, give --student-column and --exam-column");
        }
        warnOfRowsThatMayNotCount();
    }

    private void warnOfRowsThatMayNotCount() {
        for (int column : table.columnsHeaded(Heading.STATUS)) {
            table.values(column).distinct().stream()
                    .filter(status -> Vocabulary.lists("withdrawn.usual", status))
                    .findFirst()
                    .ifPresent(status ->
                            table.warn("rows that say (%s) under %s count as enrolments. Remove them if they should not"
                                    .formatted(status, table.label(column))));
        }
        for (int column : table.columnsHeaded(Heading.TERM)) {
            if (table.values(column).distinct().size() > 1) {
                table.warn("all rows are timetabled together, though %s has several values (%s)"
                        .formatted(
                                table.label(column),
                                Phrases.some(table.values(column).distinct(), 5)));
            }
        }
    }

    /** Returns whether the row has an enrolment. */
    private boolean read(Row row, Enrolments enrolments) {
        var ids = filled(students, Heading.STUDENT, row);
        var codes = filled(exams, Heading.EXAM, row);
        boolean isStudentsRow = students.isSingle();
        if (isStudentsRow ? ids.isEmpty() : codes.isEmpty()) {
            throw row.fault(
                    "the %s is empty. Fill it in or remove the row.", isStudentsRow ? Heading.STUDENT : Heading.EXAM);
        }
        if (row.cells().size() > width) {
            beyondTheHeader.add(row);
        }
        if (ids.isEmpty() || codes.isEmpty()) {
            withoutExams.add(row);
            return false;
        }
        boolean hasRepeat = false;
        var extraTime = studentDetails.extraTime(row);
        for (String code : codes) {
            int exam = enrolments.exam(row.name(code), row);
            enrolments.describe(exam, known -> details.add(known, row));
            for (String id : ids) {
                hasRepeat |= !enrolments.add(row.name(id), exam, row);
                if (extraTime.isPresent()) {
                    enrolments.grant(row.name(id), exam, extraTime.get(), row);
                }
            }
        }
        if (ids.size() == 1 && uses.containsKey(Heading.NAME)) {
            enrolments.name(enrolments.indexOf(row.name(ids.get(0))), studentDetails.name(row));
        }
        if (hasRepeat) {
            repeated.add(row);
        }
        return true;
    }

    private List<String> filled(Side side, Heading role, Row row) {
        var values = side.reader().apply(row);
        if (side.form() == Side.Form.GRID) {
            side.columns().stream()
                    .filter(column -> ticks.isOdd(row.cell(column)))
                    .forEach(column -> oddMarks.add(
                            "(%s) under %s in line %d".formatted(row.cell(column), table.label(column), row.line())));
        }
        for (String value : values) {
            HeadedTable.checkNoSum(value, row);
            if (value.contains("E+") && ROUNDED_NUMBER.matcher(value).matches()) {
                throw row.fault(
                        "the %s (%s) is a number that a spreadsheet has rounded. Export the column as text.",
                        role, value);
            }
        }
        if (values.stream().noneMatch(Values::isPlaceholder)) {
            return values;
        }
        placeholders.add(row);
        return values.stream().filter(value -> !Values.isPlaceholder(value)).toList();
    }
}

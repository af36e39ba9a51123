package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.table.TextTable;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;

/** Reads a timetable for a term: a table of exam and period, a Toronto solution, or a saved XML file. */
public final class ScheduleReader {
    private final Term term;
    private final ReadOptions options;
    private final Notes notes;
    private final boolean allowsWithdrawnExams;
    private final Codes codes;
    private final PeriodNames periods;

    private final Schedule schedule;
    private final BitSet seen = new BitSet();
    private final Set<String> withdrawn = new LinkedHashSet<>();

    /** A revision allows exams that the term no longer has; a check does not. */
    public ScheduleReader(Term term, ReadOptions options, Notes notes, boolean allowsWithdrawnExams) {
        this.term = term;
        this.options = options;
        this.notes = notes;
        this.allowsWithdrawnExams = allowsWithdrawnExams;
        codes = new Codes(term.exams().stream().map(Exam::code).toList());
        periods = new PeriodNames(term.periods(), new Dates(options.dateOrder(), List.of()));
        schedule = Schedule.empty(term);
    }

    public Schedule read(Path file) {
        if (TimetableXml.isXml(file)) {
            readSaved(file);
        } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".sol")) {
            TextTable.ofWords(TextFile.open(notes.reading(file), options.encoding()))
                    .forEach(this::readSolutionLine);
        } else {
            readTable(new Tables(options, notes).open(file, TableKind.TIMETABLE));
        }
        if (!withdrawn.isEmpty() && seen.isEmpty()) {
            throw new BadInputException(
                    "%s: none of its exams is in %s. Is it the right timetable?", file, term.name());
        }
        if (!withdrawn.isEmpty()) {
            notes.add(file, "left out, because the term no longer has them: " + Phrases.some(withdrawn, 10));
        }
        return schedule;
    }

    private void readSolutionLine(Row row) {
        int count = term.periods().size();
        if (row.cells().size() != 2 || !row.cell(1).matches("\\d{1,9}") || Integer.parseInt(row.cell(1)) >= count) {
            throw row.fault(
                    "expected an exam and a period from 0 to %d, but found (%s).",
                    count - 1, Phrases.some(row.cells(), 5));
        }
        put(row.cell(0), Integer.parseInt(row.cell(1)), row);
    }

    private void readTable(Columns columns) {
        var disagreeing = new Tally();
        columns.forEachRow(row -> {
            String label = FormulaGuard.restore(columns.text(Heading.PERIOD, row));
            int period = label.isEmpty() ? Schedule.UNPLACED : periods.one(label, row);
            String code = columns.name(Heading.EXAM, row);
            put(codes.find(FormulaGuard.restore(code)).isPresent() ? FormulaGuard.restore(code) : code, period, row);
            if (period != Schedule.UNPLACED && disagrees(term.periods().get(period), columns, row)) {
                disagreeing.add(row);
            }
        });
        columns.report(disagreeing, "the date or start of %s is not that of its period; the period was used");
    }

    private boolean disagrees(Period period, Columns columns, Row row) {
        if (period.start() == null) {
            return false;
        }
        // A spreadsheet may have respelled the date, so either order of day and month will do.
        var readings = Arrays.stream(ReadOptions.DateOrder.values())
                .flatMap(order -> new Dates(order, List.of()).parse(columns.text(Heading.DATE, row), row).stream())
                .map(LocalDate::toString)
                .toList();
        return (!readings.isEmpty() && !readings.contains(period.dateText()))
                || Quantities.time(columns.text(Heading.START, row))
                        .filter(time -> !time.toString().equals(period.timeText()))
                        .isPresent();
    }

    private void readSaved(Path file) {
        var saved = TimetableXml.read(notes.reading(file));
        for (int exam = 0; exam < saved.periodIndices().length; exam++) {
            var place = new Row(file + " (list of exams)", exam + 1L, List.of());
            int period = saved.periodOf(exam)
                    .map(savedPeriod -> periods.one(savedPeriod.label(), place))
                    .orElse(Schedule.UNPLACED);
            put(saved.term().exams().get(exam).code(), period, place);
        }
    }

    private void put(String code, int period, Row row) {
        var found = codes.find(code);
        if (found.isEmpty()) {
            if (!allowsWithdrawnExams) {
                throw row.fault(
                        "the exam (%s) is unknown: %s does not have it. Mend its code or remove the row.",
                        code, term.name());
            }
            withdrawn.add(code);
            Limit.EXAMS.check(withdrawn.size(), row);
            return;
        }
        int exam = found.get();
        if (seen.get(exam) && schedule.periodIndices()[exam] != period) {
            throw row.fault("the exam (%s) has another period above. Keep one row.", code);
        }
        seen.set(exam);
        schedule.periodIndices()[exam] = period;
    }
}

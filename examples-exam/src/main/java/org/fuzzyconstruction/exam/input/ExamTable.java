package org.fuzzyconstruction.exam.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Phrases;

/** Adds titles, lengths and rules to the exams that the enrolments name. */
final class ExamTable {
    private ExamTable() {}

    /** The enrolled exams in their order, then those that only this table has. */
    static List<Exam> read(Columns columns, List<String> enrolledCodes, PeriodNames periods) {
        var codes = new Codes(enrolledCodes);
        var described = new LinkedHashMap<String, Exam>();
        var repeated = new Tally();
        columns.forEachRow(row -> {
            String written = columns.name(Heading.EXAM, row);
            var exam = new Exam(
                    codes.find(written).map(enrolledCodes::get).orElse(written),
                    row.name(columns.text(Heading.TITLE, row)),
                    Quantities.minutes(columns, row),
                    row.name(columns.text(Heading.GROUP, row)),
                    periods.list(columns.text(Heading.FIXED, row), row),
                    periods.list(columns.text(Heading.FORBIDDEN, row), row));
            var earlier = described.putIfAbsent(exam.code(), exam);
            if (exam.equals(earlier)) {
                repeated.add(row);
            } else if (earlier != null) {
                throw row.fault("the exam (%s) is described differently above. Keep one row.", written);
            }
            Limit.EXAMS.check(described.size(), row);
        });
        columns.report(repeated, "passed over %s that repeated an exam");
        var undescribed = enrolledCodes.stream()
                .filter(code -> !described.containsKey(code))
                .toList();
        if (!undescribed.isEmpty()) {
            columns.note(
                    "enrolled but not listed here, so timetabled without rules of their own: %s",
                    Phrases.some(undescribed, 5));
        }
        var exams = new ArrayList<Exam>();
        enrolledCodes.forEach(
                code -> exams.add(Objects.requireNonNullElseGet(described.remove(code), () -> Exam.plain(code))));
        if (!described.isEmpty()) {
            columns.note("timetabled though nobody is enrolled: %s", Phrases.some(described.keySet(), 5));
        }
        exams.addAll(described.values());
        Limit.EXAMS.check(exams.size(), columns.tableName());
        return exams;
    }
}

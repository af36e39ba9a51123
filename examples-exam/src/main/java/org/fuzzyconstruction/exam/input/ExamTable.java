package org.fuzzyconstruction.exam.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Phrases;

/** Adds titles, lengths and rules to the exams that the enrolments name. */
final class ExamTable {
    private ExamTable() {}

    private static String rule(Columns columns, Heading heading, Row row) {
        String text = columns.text(heading, row);
        return Columns.isPlaceholder(text) ? "" : text;
    }

    private static String group(String text, Row row) {
        if (text.matches("(?i)yes|no|true|false")) {
            throw row.fault("the group (%s) must be a name that the exams of one sitting share, or empty.", text);
        }
        return row.name(text);
    }

    /** The enrolled exams in their order, then those that only this table has. */
    static List<Exam> read(Columns columns, List<String> enrolledCodes, PeriodNames periods) {
        var codes = new Codes(enrolledCodes);
        var described = new LinkedHashMap<String, Exam>();
        var repeated = new Tally();
        columns.forEachRow(row -> {
            String written = columns.name(Heading.EXAM, row);
            var enrolled = codes.find(written);
            if (enrolled.isEmpty()) {
                Columns.checkNoSum(written, row);
            }
            var exam = new Exam(
                    enrolled.map(enrolledCodes::get).orElse(written),
                    row.name(columns.text(Heading.TITLE, row)),
                    Quantities.minutes(columns, row),
                    group(rule(columns, Heading.GROUP, row), row),
                    periods.list(rule(columns, Heading.FIXED, row), row),
                    periods.list(rule(columns, Heading.FORBIDDEN, row), row));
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

package org.fuzzyconstruction.exam.input;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;

/** Reads the periods, and puts them in order of time. */
final class PeriodTable {
    private final Columns columns;
    private final Dates dates;

    private record Entry(LocalDateTime start, int minutes, String label) {}

    PeriodTable(Columns columns, ReadOptions options) {
        this.columns = columns;
        var rows = columns.firstRows((int) Limit.PERIODS.most());
        dates = new Dates(
                options.dateOrder(),
                rows.stream().map(row -> columns.text(Heading.DATE, row)).toList());
    }

    Dates dates() {
        return dates;
    }

    List<Period> read() {
        var rows = new LinkedHashMap<Entry, Row>();
        var repeated = new Tally();
        columns.forEachRow(row -> {
            if (rows.putIfAbsent(entry(row), row) != null) {
                repeated.add(row);
            }
            Limit.PERIODS.check(rows.size(), row);
        });
        columns.report(repeated, "passed over %s that repeated a period");
        if (rows.isEmpty()) {
            throw new BadInputException("%s: there are no periods. Add a row for each.", columns.tableName());
        }
        var entries = rows.keySet().stream()
                .sorted(Comparator.comparing(Entry::start))
                .toList();
        if (!entries.equals(List.copyOf(rows.keySet()))) {
            columns.note("the periods were put in order of time, and any without a label are numbered in that order");
        }
        if (entries.stream().anyMatch(entry -> entry.minutes == 0)) {
            columns.note("a period without a length takes any exam");
        }
        return number(entries, rows);
    }

    private static List<Period> number(List<Entry> entries, Map<Entry, Row> rows) {
        var periods = new ArrayList<Period>();
        var labels = new HashSet<String>();
        for (var entry : entries) {
            var row = requireNonNull(rows.get(entry));
            String label = entry.label.isEmpty() ? String.valueOf(periods.size() + 1) : entry.label;
            if (!labels.add(label)) {
                throw row.fault("the label (%s) is used twice. Give each period its own, or remove the column.", label);
            }
            var before = periods.isEmpty() ? null : entries.get(periods.size() - 1);
            if (before != null
                    && before.start.plusMinutes(Math.max(1, before.minutes)).isAfter(entry.start)) {
                throw row.fault(
                        "this period starts before the one on line %d has ended. Periods may not overlap.",
                        requireNonNull(rows.get(before)).line());
            }
            periods.add(new Period(periods.size(), label, entry.start, entry.minutes));
        }
        return periods;
    }

    private Entry entry(Row row) {
        String dateText = columns.name(Heading.DATE, row);
        var date = dates.parse(dateText, row)
                .orElseThrow(() -> row.fault("the date (%s) cannot be read. Write it like 2027-05-10.", dateText));
        String startText = columns.has(Heading.START) ? columns.name(Heading.START, row) : Dates.timePart(dateText);
        if (startText.isEmpty()) {
            throw row.fault(
                    "the period has no start. Add a column named start, or name it with --column periods.start=NAME.");
        }
        var start = Quantities.time(startText, row);
        if (start.getHour() < 6 && startText.matches("\\d([:.]\\d\\d)?")) {
            throw row.fault(
                    "the time (%s) is ambiguous: night or afternoon? Write it like 14:00, 2 pm or 02:00.", startText);
        }
        return new Entry(date.atTime(start), minutes(row, start), row.name(columns.text(Heading.PERIOD, row)));
    }

    private int minutes(Row row, LocalTime start) {
        String end = columns.text(Heading.END, row);
        if (end.isEmpty() || !columns.text(Heading.MINUTES, row).isEmpty()) {
            return Quantities.minutes(columns, row);
        }
        long minutes = Duration.between(start, Quantities.time(end, row)).toMinutes();
        if (minutes <= 0) {
            throw row.fault("the end (%s) is not after the start. Write it like 14:00 or 2 pm.", end);
        }
        return (int) minutes;
    }
}

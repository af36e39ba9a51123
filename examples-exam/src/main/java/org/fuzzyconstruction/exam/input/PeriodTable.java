package org.fuzzyconstruction.exam.input;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Tally;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;

/** Reads the periods, and puts them in order of time. */
final class PeriodTable {
    private final Columns columns;
    private final HeadedTable table;
    private final Dates dates;

    private record Entry(LocalDateTime start, int minutes, String label, int penalty) {}

    PeriodTable(Columns columns, ReadOptions options) {
        this.columns = columns;
        table = columns.table();
        dates = new Dates(
                options.dateOrder(),
                table.sample().stream()
                        .limit(Limit.PERIODS.most())
                        .map(row -> columns.text(Heading.DATE, row))
                        .toList());
    }

    Dates dates() {
        return dates;
    }

    List<Period> read() {
        var rows = new LinkedHashMap<List<String>, Row>();
        var repeated = new Tally();
        table.forEachRow(row -> {
            // Without dates, two equal rows may be the Mondays of two weeks.
            var key = isDated(row) ? row.cells() : List.of(String.valueOf(row.line()));
            if (rows.putIfAbsent(key, row) != null) {
                repeated.add(row);
            }
            Limit.PERIODS.check(rows.size(), row);
        });
        if (rows.isEmpty()) {
            throw table.fault("there are no periods. Add a row for each.");
        }
        boolean hasTimes = rows.values().stream()
                .anyMatch(row -> isDated(row) && !timeText(row).isEmpty());
        var periods = hasTimes
                ? dated(rows.values(), repeated)
                : new DaysAndSessions(columns, dates).read(rows.values(), this::timeText, this::minutes);
        repeated.phrase("passed over %s that repeated a period").ifPresent(table::note);
        var endless = periods.stream().filter(period -> period.minutes() == 0).toList();
        if (endless.size() == periods.size()) {
            table.note("a period without a length takes any exam");
        } else if (!endless.isEmpty()) {
            table.warn("these periods have no length, so they take any exam: " + Phrases.some(endless, 5));
        }
        return periods;
    }

    private boolean isDated(Row row) {
        return !DaysAndSessions.isDay(columns.text(Heading.DATE, row));
    }

    private List<Period> dated(Collection<Row> all, Tally repeated) {
        var rows = new LinkedHashMap<Entry, Row>();
        all.stream().filter(row -> rows.putIfAbsent(entry(row), row) != null).forEach(repeated::add);
        var entries = rows.keySet().stream()
                .sorted(Comparator.comparing(Entry::start))
                .toList();
        if (!entries.equals(List.copyOf(rows.keySet()))) {
            table.note("the periods were put in order of time, and any without a label are numbered in that order");
        }
        var labelled = entries.stream()
                .map(Entry::label)
                .filter(label -> !label.isEmpty())
                .toList();
        boolean repeatsDaily = Set.copyOf(labelled).size() < labelled.size();
        var periods = new ArrayList<Period>();
        var labels = new HashSet<String>();
        for (var entry : entries) {
            var row = requireNonNull(rows.get(entry));
            String label = entry.label.isEmpty()
                    ? String.valueOf(periods.size() + 1)
                    : repeatsDaily ? entry.start.toLocalDate() + " " + entry.label : entry.label;
            if (!labels.add(label)) {
                throw row.fault(
                        "the label (%s) is used twice. Give each period its own, or give --column periods.period=none.",
                        label);
            }
            var before = periods.isEmpty() ? null : entries.get(periods.size() - 1);
            if (before != null
                    && before.start.plusMinutes(Math.max(1, before.minutes)).isAfter(entry.start)) {
                throw row.fault(
                        "this period starts before the one on line %d has ended. Periods may not overlap.",
                        requireNonNull(rows.get(before)).line());
            }
            periods.add(new Period(periods.size(), label, entry.start, entry.minutes).penalised(entry.penalty));
        }
        return periods;
    }

    private Entry entry(Row row) {
        String dateText = columns.name(Heading.DATE, row);
        var date = dates.parse(dateText, row)
                .orElseThrow(() -> row.fault("the date (%s) cannot be read. Write it like 2027-05-10.", dateText));
        if (timeText(row).isEmpty()) {
            throw row.fault("the period has no start. Fill it in or remove the row.");
        }
        String label = row.name(columns.text(Heading.PERIOD, row));
        return new Entry(
                date.atTime(Quantities.start(timeText(row), row)),
                minutes(row),
                label.equals(timeText(row)) ? "" : label,
                columns.penalty(row));
    }

    /** A start or a range of times: in a column of its own, after the date, or as the period's name. */
    private String timeText(Row row) {
        String label = columns.text(Heading.PERIOD, row);
        return Stream.of(
                        columns.text(Heading.START, row),
                        columns.has(Heading.START) ? "" : Dates.timePart(columns.text(Heading.DATE, row)),
                        !columns.has(Heading.START) && label.matches(".*[:m].*") && Quantities.isTimeOrRange(label)
                                ? label
                                : "")
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private int minutes(Row row) {
        return columns.minutes(row) > 0
                ? columns.minutes(row)
                : Quantities.minutes(timeText(row), columns.text(Heading.END, row), row);
    }
}

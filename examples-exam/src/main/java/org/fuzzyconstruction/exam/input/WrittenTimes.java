package org.fuzzyconstruction.exam.input;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Period;
import org.jspecify.annotations.Nullable;

/** The dates and starts in the rows of a timetable. A spreadsheet may have respelled them, in either order of day and month. */
final class WrittenTimes {
    private final Columns columns;
    private final Dates dates;

    /** @param periods those of the term, if it has any yet */
    WrittenTimes(List<Period> periods, Columns columns, ReadOptions.@Nullable DateOrder order) {
        this.columns = columns;
        dates = datesOf(columns.table().sample(), row -> columns.text(Heading.DATE, row), periods, order);
    }

    /** In the order of day and month that gives most of the periods' days. */
    static Dates datesOf(
            List<Row> rows, Function<Row, String> dateOf, List<Period> periods, ReadOptions.@Nullable DateOrder order) {
        var days = periods.stream().map(Period::dateText).collect(Collectors.toSet());
        var texts = rows.stream().map(dateOf).distinct().toList();
        ToLongFunction<ReadOptions.DateOrder> fit = candidate -> texts.stream()
                .flatMap(text -> new Dates(candidate, List.of()).parse(text, rows.get(0)).stream())
                .filter(date -> days.contains(date.toString()))
                .count();
        long dayFirst = fit.applyAsLong(ReadOptions.DateOrder.DMY);
        long monthFirst = fit.applyAsLong(ReadOptions.DateOrder.MDY);
        boolean isOpen = order != null || periods.isEmpty() || (dayFirst == monthFirst && dayFirst > 0);
        return new Dates(
                isOpen ? order : monthFirst > dayFirst ? ReadOptions.DateOrder.MDY : ReadOptions.DateOrder.DMY, texts);
    }

    /** Empty if either is missing or cannot be read. */
    Optional<LocalDateTime> of(Row row) {
        return Quantities.time(Quantities.startOf(timeText(row)))
                .flatMap(time ->
                        dates.parse(columns.text(Heading.DATE, row), row).map(time::atDate));
    }

    /** Empty only if the date is. */
    Optional<LocalDateTime> required(Row row) {
        var time = of(row);
        if (time.isEmpty() && !columns.filled(Heading.DATE, row).isEmpty()) {
            throw row.fault(
                    "the date (%s) and start (%s) cannot be read. Write them like 2027-05-10 and 09:00.",
                    columns.text(Heading.DATE, row), timeText(row));
        }
        return time;
    }

    /** Not if its column has been deleted. */
    boolean hasStart(Row row) {
        return columns.has(Heading.START) || !timeText(row).isEmpty();
    }

    /** A start or a range. */
    String timeText(Row row) {
        return columns.has(Heading.START)
                ? columns.text(Heading.START, row)
                : Dates.timePart(columns.text(Heading.DATE, row));
    }
}

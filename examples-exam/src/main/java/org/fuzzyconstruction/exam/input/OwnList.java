package org.fuzzyconstruction.exam.input;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.table.Workbook;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;

/** A list that this program wrote, as a file or a sheet, and that a spreadsheet may have saved again. Its columns go by their exact headings. */
final class OwnList {
    private final HeadedTable table;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Dates dates;

    OwnList(HeadedTable table, List<Period> periods, ReadOptions options) {
        this.table = table;
        table.columns()
                .forEach(column -> columns.putIfAbsent(table.heading(column).toLowerCase(Locale.ROOT), column));
        dates = WrittenTimes.datesOf(table.sample(), row -> text("date", row), periods, options.dateOrder());
    }

    /** None if a row cannot be read. The list is no input that could be mended, so that is only a warning. */
    <T> List<T> read(Function<Row, T> reader, Limit limit) {
        var all = new ArrayList<T>();
        try {
            table.forEachRow(row -> {
                all.add(reader.apply(row));
                limit.check(all.size(), row);
            });
            return all;
        } catch (BadInputException e) {
            warn("not used, because it is not as it was published. See %s"
                    .formatted(String.valueOf(e.getMessage()).replaceFirst("\\.$", "")));
            return List.of();
        }
    }

    /** Of an edit. */
    void warn(String text) {
        table.warn("%s. Only edits %s count"
                .formatted(text, Workbook.isZip(table.file()) ? "on the Timetable sheet" : "of the timetable"));
    }

    String name() {
        return table.shortName();
    }

    boolean has(String... headings) {
        return Stream.of(headings).allMatch(columns::containsKey);
    }

    /** Empty if it has no such column. */
    String text(String heading, Row row) {
        var column = columns.get(heading);
        return column == null ? "" : row.name(FormulaGuard.restore(table.cell(row, column)));
    }

    /** Zero for an empty cell. */
    int count(String heading, Row row) {
        String text = Codes.loosely(text(heading, row));
        if (!text.matches("\\d{0,9}")) {
            throw row.fault("(%s) under \"%s\" is not a whole number. ", text(heading, row), heading);
        }
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }

    Optional<LocalTime> time(String heading, Row row) {
        return Optional.of(text(heading, row)).filter(text -> !text.isEmpty()).map(text -> Quantities.time(text, row));
    }

    Optional<LocalDateTime> start(Row row) {
        String date = text("date", row);
        return time("start", row)
                .map(time -> dates.parse(date, row)
                        .orElseThrow(() -> row.fault("the date (%s) cannot be read. Write it like 2027-05-10.", date))
                        .atTime(time));
    }

    Optional<Period> period(Row row) {
        var start = start(row);
        String label = text("period", row);
        return start.isEmpty() && label.isEmpty()
                ? Optional.empty()
                : Optional.of(Period.written(label, start.orElse(null)));
    }
}

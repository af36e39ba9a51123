package org.fuzzyconstruction.exam.enrolment;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Limit;
import org.jspecify.annotations.Nullable;

/** Makes the sides of each form, for the students or the exams of one table. */
final class Sides {

    private final HeadedTable table;
    private final Heading role;
    private final @Nullable String separator;
    private final Ticks ticks;

    Sides(HeadedTable table, Heading role, @Nullable String separator) {
        this.table = table;
        this.role = role;
        this.separator = separator;
        ticks = new Ticks(table);
    }

    Side given(String names) {
        var selection = table.select(names, "--%s-column".formatted(role));
        var columns = selection.columns();
        if (selection.isJoined()) {
            return parts(columns, Side.GIVEN);
        }
        return columns.size() > 1 && table.hasHeader() && columns.stream().allMatch(this::isTicked)
                ? grid(columns, Side.GIVEN)
                : cells(columns, Side.GIVEN, false);
    }

    /** @param runsOn whether it takes in the cells without a heading that follow, however many there are */
    Side cells(List<Integer> columns, int rank, boolean runsOn) {
        int last = columns.get(columns.size() - 1);
        Function<Row, List<String>> cells = row -> {
            var filled = new ArrayList<String>(1);
            columns.forEach(column -> filled.add(table.cell(row, column)));
            for (int next = last + 1;
                    runsOn && next < row.cells().size() && table.heading(next).isEmpty();
                    next++) {
                filled.add(table.cell(row, next));
            }
            filled.removeIf(String::isEmpty);
            return filled;
        };
        var lists = new CellLists(table, role, columns, separator);
        var form = runsOn ? Side.Form.RUN_ON : columns.size() > 1 || lists.areLists() ? Side.Form.LIST : Side.Form.CELL;
        return new Side(
                runsOn ? runOn(columns) : columns,
                form,
                rank,
                table.labels(columns, ", ") + (runsOn ? " and the cells after it" : ""),
                numbers(runsOn ? runOn(columns) : columns),
                lists.areLists() ? cells.andThen(lists::split) : cells,
                lists.remark(),
                lists.doubt());
    }

    private List<Integer> runOn(List<Integer> columns) {
        var after = table.columns()
                .skip(columns.get(columns.size() - 1) + 1L)
                .takeWhile(column -> table.heading(column).isEmpty());
        return Stream.concat(columns.stream(), after.boxed()).toList();
    }

    Side parts(List<Integer> columns, int rank) {
        var codes = new HashMap<List<String>, String>();
        var taken = new HashSet<String>();
        Function<Row, List<String>> reader = row -> {
            var parts = columns.stream().map(column -> table.cell(row, column)).toList();
            String joined = String.join("", parts);
            // 1 + 11 and 11 + 1 must not become one code.
            String code = codes.computeIfAbsent(
                    parts.stream()
                            .map(part -> part.replace(" ", "").toUpperCase(Locale.ROOT))
                            .toList(),
                    key -> taken.add(Codes.loosely(joined)) || !Values.hasDigit(parts.get(0))
                            ? ""
                            : String.join("-", parts));
            Limit.STUDENTS.check(codes.size(), row);
            return joined.isEmpty() ? List.of() : List.of(code.isEmpty() ? joined : code);
        };
        String option =
                columns.stream().map(column -> String.valueOf(column + 1)).collect(joining("+"));
        return new Side(columns, Side.Form.PARTS, rank, table.labels(columns, " + "), option, reader, "", "");
    }

    Side grid(List<Integer> columns, int rank) {
        Function<Row, List<String>> reader = row -> columns.stream()
                .filter(column -> ticks.isTick(row, column))
                .map(table::heading)
                .toList();
        return new Side(
                columns,
                Side.Form.GRID,
                rank,
                "the ticks under " + table.labels(columns, ", "),
                numbers(columns),
                reader,
                "",
                "");
    }

    boolean isTicked(int column) {
        return ticks.fill(column);
    }

    static String numbers(List<Integer> columns) {
        int first = columns.get(0) + 1;
        int last = columns.get(columns.size() - 1) + 1;
        return columns.size() > 3 && last - first + 1 == columns.size()
                ? first + "-" + last
                : columns.stream().map(column -> String.valueOf(column + 1)).collect(joining(","));
    }
}

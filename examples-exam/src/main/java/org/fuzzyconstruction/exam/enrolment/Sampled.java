package org.fuzzyconstruction.exam.enrolment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;

/**
 * What a side finds in a table's sample. Values are numbered as they first appear, so two sides that tell the same
 * students or exams apart have equal numbers.
 */
record Sampled(Side side, List<Row> rows, int[][] byRow, List<String> names) {
    static Sampled of(Side side, HeadedTable table) {
        var numbers = new HashMap<String, Integer>();
        var names = new ArrayList<String>();
        var byRow = table.sample().stream()
                .map(row -> read(side, row).stream()
                        .filter(value -> !Values.isPlaceholder(value))
                        .mapToInt(value -> numbers.computeIfAbsent(Codes.loosely(value), key -> {
                            names.add(value);
                            return names.size() - 1;
                        }))
                        .toArray())
                .toArray(int[][]::new);
        return new Sampled(side, table.sample(), byRow, names);
    }

    private static List<String> read(Side side, Row row) {
        try {
            return side.reader().apply(row);
        } catch (BadInputException e) {
            // If this side is chosen, the real reading reports the fault.
            return List.of();
        }
    }

    int count() {
        return names.size();
    }

    boolean tellsTheSameAs(Sampled other) {
        return Arrays.deepEquals(byRow, other.byRow);
    }

    /** Whether each student or exam has one value in the column. */
    boolean hasOneValueIn(int column) {
        var valueOf = new HashMap<Integer, String>();
        return IntStream.range(0, rows.size()).allMatch(row -> {
            String cell = rows.get(row).cell(column);
            return Arrays.stream(byRow[row])
                    .allMatch(own -> valueOf.computeIfAbsent(own, key -> cell).equals(cell));
        });
    }

    /** Whether rows with one value in the column have the same students or exams. */
    boolean followsFrom(int column) {
        var ownOf = new HashMap<String, int[]>();
        return IntStream.range(0, rows.size())
                .allMatch(row -> Arrays.equals(
                        ownOf.computeIfAbsent(rows.get(row).cell(column), key -> byRow[row]), byRow[row]));
    }

    Values values() {
        return Values.of(names.stream());
    }

    HeadedTable.Use use() {
        return new HeadedTable.Use(side.columns(), side.label(), values());
    }
}

package org.fuzzyconstruction.exam.enrolment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;

/**
 * What a side finds in a table's sample. Values are numbered as they first appear, so two sides that tell the same
 * students or exams apart have equal numbers.
 */
record Sampled(Side side, int[][] byRow, List<String> names) {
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
        return new Sampled(side, byRow, names);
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

    Values values() {
        return Values.of(names.stream());
    }

    HeadedTable.Use use() {
        return new HeadedTable.Use(side.columns(), side.label(), values());
    }
}

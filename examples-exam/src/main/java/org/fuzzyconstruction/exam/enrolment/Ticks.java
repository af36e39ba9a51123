package org.fuzzyconstruction.exam.enrolment;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.table.Row;

/** Tells the ticks of a grid from its blanks, and from the odd mark that is neither. */
final class Ticks {
    private static final Pattern TICK = Pattern.compile("[\u2713\u2714\u221A\u2611\u25CF\u2022*+]|1[.,]0");
    private static final int ROWS_PER_ODD_MARK = 100;

    private final HeadedTable table;
    private final Map<String, Optional<Boolean>> ticks = new HashMap<>();
    private final Map<Integer, Boolean> columns = new HashMap<>();

    Ticks(HeadedTable table) {
        this.table = table;
    }

    /** Whether a column could be one of a grid. An odd mark or two among its ticks must not change how the table is read. */
    boolean fill(int column) {
        return columns.computeIfAbsent(column, key -> {
            var cells = table.values(column).all();
            long odd = cells.stream().filter(this::isOdd).count();
            int rows = table.sample().size();
            return odd == 0
                    || (rows >= Flaws.FEW_ROWS && odd <= 1 + rows / ROWS_PER_ODD_MARK && 2 * odd <= cells.size());
        });
    }

    boolean isOdd(String cell) {
        return read(cell).isEmpty();
    }

    /** An odd mark counts as a tick, since a spare seat does less harm than a clash. */
    boolean isTick(Row row, int column) {
        return read(table.cell(row, column))
                .or(() -> Optional.of(true).filter(tick -> fill(column)))
                .orElseThrow(() -> row.fault(
                        "(%s) under %s is neither a tick nor a blank. Write 1 or 0.",
                        row.cell(column), table.label(column)));
    }

    private Optional<Boolean> read(String cell) {
        if (cell.isEmpty() || cell.length() > "false".length()) {
            return cell.isEmpty() ? Optional.of(false) : Optional.empty();
        }
        return ticks.computeIfAbsent(cell, key -> {
            if (TICK.matcher(cell).matches() || Vocabulary.lists("ticked.usual", cell)) {
                return Optional.of(true);
            }
            boolean isBlank = Values.isPlaceholder(cell)
                    || cell.matches("0[.,]0|\\.")
                    || Vocabulary.lists("unticked.usual", cell);
            return isBlank ? Optional.of(false) : Optional.empty();
        });
    }
}

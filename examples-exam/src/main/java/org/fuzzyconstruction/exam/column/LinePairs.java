package org.fuzzyconstruction.exam.column;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.table.Table;

/** A table in which each code has a line to itself, above the line with its list. The two are read as one row. */
record LinePairs(Table lines) implements Table {
    private static final int FEWEST_PAIRS = 3;
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("\\s*[;|,]\\s*");

    /** The codes must be unlike all that is listed, or they could as well be students without exams. */
    static boolean areIn(List<Row> rows) {
        var codes = new HashSet<String>();
        var listed = new HashSet<String>();
        boolean hasList = false;
        for (int row = 0; row < rows.size(); row++) {
            var items = rows.get(row).cells().stream()
                    .flatMap(BETWEEN_ITEMS::splitAsStream)
                    .map(Values::shape)
                    .toList();
            if (row % 2 == 0 && items.size() != 1) {
                return false;
            }
            hasList |= items.size() > 1;
            (row % 2 == 0 ? codes : listed).addAll(items);
        }
        return rows.size() >= 2 * FEWEST_PAIRS && hasList && Collections.disjoint(codes, listed);
    }

    @Override
    public Path file() {
        return lines.file();
    }

    @Override
    public String name() {
        return lines.name();
    }

    @Override
    public String shortName() {
        return lines.shortName();
    }

    @Override
    public List<String> remarks() {
        return lines.remarks();
    }

    @Override
    public void readWhile(Predicate<Row> visitor) {
        var waiting = new ArrayDeque<Row>();
        lines.readWhile(row -> {
            var code = waiting.poll();
            if (code == null && row.cells().size() > 1) {
                throw row.fault("expected a code alone on its line, as above each earlier list.");
            }
            return code == null
                    ? waiting.add(row)
                    : visitor.test(
                            new Row(row.table(), code.line(), List.of(code.cell(0), String.join("; ", row.cells()))));
        });
        if (!waiting.isEmpty()) {
            throw waiting.element()
                    .fault("no list follows this code, unlike each earlier one. Add its list or remove the line.");
        }
    }
}

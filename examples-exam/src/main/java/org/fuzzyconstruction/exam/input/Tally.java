package org.fuzzyconstruction.exam.input;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Phrases;

/** Counts rows of some kind, and remembers where the first few are. */
final class Tally {
    private static final int REMEMBERED = 5;

    private final List<Long> lines = new ArrayList<>();
    private long count;

    void add(Row row) {
        if (count++ < REMEMBERED) {
            lines.add(row.line());
        }
    }

    long count() {
        return count;
    }

    @Override
    public String toString() {
        return (count == 1 ? "line " : "lines ")
                + Phrases.some(lines, REMEMBERED)
                + (count > REMEMBERED ? ", ..." : "");
    }
}

package org.fuzzyconstruction.exam.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Phrases;

/** Counts rows of some kind, and remembers where the first few are. */
public final class Tally {
    private static final int REMEMBERED = 5;

    private final List<Long> lines = new ArrayList<>();
    private long count;

    public void add(Row row) {
        if (count++ < REMEMBERED) {
            lines.add(row.line());
        }
    }

    /** The format takes the number of rows, and their lines follow. Empty if there were none. */
    public Optional<String> phrase(String format) {
        return Optional.of("%s (%s %s%s)"
                        .formatted(
                                format.formatted(Phrases.count(count, "row")),
                                count == 1 ? "line" : "lines",
                                Phrases.some(lines, REMEMBERED),
                                count > REMEMBERED ? ", ..." : ""))
                .filter(phrase -> count > 0);
    }
}

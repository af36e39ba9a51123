package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Fitting;

/** The rows of a plan that depend on one entity or on none, and the sink that takes their tuples. */
final class Pouring {
    /** By entity, after those of none. */
    private final List<List<Row>> rows;

    private final Plan.Sink sink;
    private final Effort effort;

    Pouring(List<Row> all, Plan.Sink sink, Fitting fitting) {
        this.sink = sink;
        effort = fitting.effort();
        rows = Stream.<List<Row>>generate(ArrayList::new)
                .limit(fitting.coordinates().entityCount() + 1L)
                .toList();
        all.stream()
                .filter(row -> row.second() == NONE)
                .forEach(row -> rows.get(row.first() + 1).add(row));
    }

    /** For each entity its number, or {@code NONE} if it has no row in any. */
    static int[] ownersOf(List<Pouring> pourings, Fitting fitting) {
        return IntStream.range(0, fitting.coordinates().entityCount())
                .map(entity -> pourings.stream()
                                .allMatch(
                                        pouring -> pouring.rows.get(entity + 1).isEmpty())
                        ? NONE
                        : entity)
                .toArray();
    }

    void pour(int entity) {
        pour(rows.get(entity + 1));
    }

    void pour(List<Row> some) {
        effort.spend(some.size());
        for (int i = 0; i < some.size(); i++) {
            sink.accept(some.get(i).tuple());
        }
    }
}

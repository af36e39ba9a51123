package org.fuzzyconstruction.internal.source.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A stream as rows that are fixed, and what becomes of each at the entities' present positions: first its tests, and then its
 * stages. While no entity plays a part, those are applied at once.
 *
 * @param width of the tuples that come out
 * @param conditions a row counts only while these hold, which its tests and stages do not ask
 * @param layer if there is one, the tuples start as its groups, and there are no rows
 */
record Plan(
        List<Row> rows,
        int width,
        boolean moves,
        List<Test> tests,
        List<Stage> stages,
        List<Condition> conditions,
        @Nullable Layer layer) {
    /** Takes tuples, and must copy one to keep it. */
    interface Sink {
        void accept(@Nullable Object[] tuple);
    }

    /** Reads a tuple from a given element on, so that it can still be used when the tuple is joined to another. */
    interface Test {
        boolean holds(@Nullable Object[] tuple, int from);
    }

    /** Makes any number of tuples of one. */
    interface Stage {
        Sink into(Sink next);
    }

    /** An {@code ifExists} or {@code ifNotExists} that looks for other entities. */
    record Condition(Plan others, Node.Joiner joiner, boolean shouldExist) {}

    /** One object for all the functions' results. */
    static @Nullable Object keyOf(List<TupleFunction> functions, @Nullable Object[] tuple, int from) {
        if (functions.size() == 1) {
            return functions.get(0).apply(tuple, from);
        }
        return TupleFunction.all(functions, tuple, from);
    }

    static Plan of(List<Row> rows, int width, boolean moves) {
        return new Plan(rows, width, moves, List.of(), List.of(), List.of(), null);
    }

    static Plan of(Layer layer, int width) {
        for (var input : layer.inputs()) {
            input.source().checkIsUnconditional();
            if (input.source().rows.stream().anyMatch(Row::isPair)) {
                throw new Refusal("it groups pairs of entities");
            }
        }
        return new Plan(List.of(), width, true, List.of(), List.of(), List.of(), layer);
    }

    /** Whether its tuples are its rows' own, so that it can be joined row by row. */
    boolean isOpen() {
        return stages.isEmpty() && layer == null;
    }

    void checkIsUnconditional() {
        if (!conditions.isEmpty()) {
            throw new Refusal("it goes on to other entities after asking whether one exists");
        }
    }

    Plan withRows(List<Row> others) {
        return new Plan(others, width, moves, tests, stages, conditions, layer);
    }

    Plan provided(Condition condition) {
        return new Plan(rows, width, true, tests, stages, with(conditions, condition), layer);
    }

    Plan where(Test test) {
        if (moves && stages.isEmpty()) {
            return new Plan(rows, width, true, with(tests, test), stages, conditions, layer);
        }
        return then(width, next -> tuple -> {
            if (test.holds(tuple, 0)) {
                next.accept(tuple);
            }
        });
    }

    Plan then(int otherWidth, Stage stage) {
        if (moves) {
            return new Plan(rows, otherWidth, true, tests, with(stages, stage), conditions, layer);
        }
        var made = new ArrayList<Row>();
        var sink = stage.into(tuple -> {
            if (made.size() >= Planner.mostRows()) {
                throw Planner.tooManyRows();
            }
            made.add(new Row(tuple.clone()));
        });
        rows.forEach(row -> sink.accept(row.tuple()));
        return of(made, otherWidth, false);
    }

    Plan map(List<TupleFunction> functions) {
        return then(functions.size(), next -> tuple -> {
            var mapped = new Object[functions.size()];
            Arrays.setAll(mapped, i -> functions.get(i).apply(tuple, 0));
            next.accept(mapped);
        });
    }

    Plan flatten(Node.Flatten flatten, Effort effort) {
        int last = width - (flatten.replacesLast() ? 1 : 0);
        return then(last + 1, next -> tuple -> {
            var widened = Arrays.copyOf(tuple, last + 1);
            for (Object item : (Iterable<?>)
                    Objects.requireNonNull(flatten.items().apply(tuple, flatten.replacesLast() ? last : 0))) {
                effort.spend(1);
                widened[last] = item;
                next.accept(widened);
            }
        });
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /** Takes the tuple of a row, or of a group, and passes on what becomes of it. */
    Sink into(Sink end) {
        var sink = end;
        for (int i = stages.size() - 1; i >= 0; i--) {
            sink = stages.get(i).into(sink);
        }
        var first = sink;
        return tuple -> {
            if (passes(tuple)) {
                first.accept(tuple);
            }
        };
    }

    boolean passes(@Nullable Object[] tuple) {
        for (int i = 0; i < tests.size(); i++) {
            if (!tests.get(i).holds(tuple, 0)) {
                return false;
            }
        }
        return true;
    }
}

package org.fuzzyconstruction.internal.source.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A stream as rows that are fixed, and what becomes of each at the entities' present positions: first its tests, and then its
 * stages. While no entity plays a part, those are applied at once.
 *
 * @param width of the tuples that come out
 * @param conditions a row counts only while these hold, which its tests and stages do not ask
 * @param grouping if there is one, the tuples start as its groups, and there are no rows
 */
record Plan(
        List<Row> rows,
        int width,
        boolean moves,
        List<Test> tests,
        List<Stage> stages,
        List<Condition> conditions,
        @Nullable Grouping grouping) {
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

    /**
     * A {@code groupBy}, or what amounts to one.
     *
     * @param collector null if the tuples that come out have only the keys
     * @param sign -1 if they come out while a group is empty, and not while it has members
     */
    record Grouping(Plan source, List<TupleFunction> keys, Node.@Nullable Collector collector, int sign) {
        @Nullable
        Object keyOf(@Nullable Object[] tuple) {
            return Plan.keyOf(keys, tuple, 0);
        }

        @Nullable
        Object[] tupleOf(@Nullable Object key, long load) {
            var tuple = Arrays.copyOf(
                    keys.size() == 1 ? new Object[] {key} : ((List<?>) Objects.requireNonNull(key)).toArray(), width());
            if (collector != null) {
                tuple[keys.size()] = collector.result(load);
            }
            return tuple;
        }

        int width() {
            return keys.size() + (collector == null ? 0 : 1);
        }
    }

    /** An {@code ifExists} or {@code ifNotExists} that looks for other entities. */
    record Condition(Plan others, Node.Joiner joiner, boolean shouldExist) {}

    /** One object for all the functions' results. */
    static @Nullable Object keyOf(List<TupleFunction> functions, @Nullable Object[] tuple, int from) {
        if (functions.size() == 1) {
            return functions.get(0).apply(tuple, from);
        }
        var key = new Object[functions.size()];
        for (int i = 0; i < key.length; i++) {
            key[i] = functions.get(i).apply(tuple, from);
        }
        return Arrays.asList(key);
    }

    static Plan of(List<Row> rows, int width, boolean moves) {
        return new Plan(rows, width, moves, List.of(), List.of(), List.of(), null);
    }

    static Plan of(Grouping grouping) {
        if (grouping.source.grouping != null) {
            throw new Refusal("it groups twice");
        }
        grouping.source.checkIsUnconditional();
        return new Plan(List.of(), grouping.width(), true, List.of(), List.of(), List.of(), grouping);
    }

    /** Whether its tuples are its rows' own, so that it can be joined row by row. */
    boolean isOpen() {
        return stages.isEmpty() && grouping == null;
    }

    void checkIsUnconditional() {
        if (!conditions.isEmpty()) {
            throw new Refusal("it goes on to other entities after asking whether one exists");
        }
    }

    Plan withRows(List<Row> others) {
        return new Plan(others, width, moves, tests, stages, conditions, grouping);
    }

    Plan provided(Condition condition) {
        return new Plan(rows, width, true, tests, stages, with(conditions, condition), grouping);
    }

    Plan where(Test test) {
        if (moves && stages.isEmpty()) {
            return new Plan(rows, width, true, with(tests, test), stages, conditions, grouping);
        }
        return then(width, next -> tuple -> {
            if (test.holds(tuple, 0)) {
                next.accept(tuple);
            }
        });
    }

    Plan then(int otherWidth, Stage stage) {
        if (moves) {
            return new Plan(rows, otherWidth, true, tests, with(stages, stage), conditions, grouping);
        }
        var made = new ArrayList<Row>();
        var sink = stage.into(tuple -> {
            if (made.size() == Planner.MOST_ROWS) {
                throw Planner.tooManyRows();
            }
            made.add(new Row(tuple.clone()));
        });
        rows.forEach(row -> sink.accept(row.tuple()));
        return of(made, otherWidth, false);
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

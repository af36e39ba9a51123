package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.replica.Replica;
import org.jspecify.annotations.Nullable;

/**
 * Joins two plans row by row. Comparisons of facts decide at once which rows can ever match. Those that read a variable become
 * tests, and so do all filters, which may be true too seldom to show that they read one.
 */
record Pairing(Coordinates coordinates, Replica replica, Effort effort, RandomGenerator random) {
    private static final int SAMPLED_ROWS = 300;
    private static final int TRIALS = 3;

    /** With more rows for each entity, and in all, a move on the tables would be no faster than Timefold's. */
    private static final int MOST_ROWS_PER_ENTITY = 100;

    private static final int MOST_ROWS_ANYWAY = 1_000_000;

    private static final long MOST_PRUNING_WORK = 5_000_000;

    Plan join(Plan left, Plan right, Node.Joiner joiner) {
        left.checkIsUnconditional();
        checkAreOpen(left, right);
        return joinRows(left, right, joiner);
    }

    private static void checkAreOpen(Plan left, Plan right) {
        right.checkIsUnconditional();
        if (!left.isOpen() || !right.isOpen()) {
            throw new Refusal(
                    left.layer() != null || right.layer() != null
                            ? "it joins groups of entities to further entities"
                            : "it maps or flattens an entity before it joins the next");
        }
    }

    /** Without the left one's conditions. */
    Plan joinRows(Plan left, Plan right, Node.Joiner joiner) {
        int width = left.width();
        var ofFacts = joiner.comparisons().stream()
                .filter(comparison -> isFixed(comparison.left(), left) && isFixed(comparison.right(), right))
                .toList();
        var plan = Plan.of(pairs(left, right, new Node.Joiner(ofFacts, null)), width + 1, true);
        for (var test : left.tests()) {
            plan = plan.where(test);
        }
        for (var test : right.tests()) {
            plan = plan.where((tuple, from) -> test.holds(tuple, from + width));
        }
        for (var comparison : joiner.comparisons()) {
            plan = ofFacts.contains(comparison)
                    ? plan
                    : plan.where((tuple, from) -> comparison.holds(tuple, from, from + width));
        }
        return joiner.filter() == null ? plan : plan.where(joiner.filter()::holds);
    }

    /** It is a join, if the facts allow each tuple only one partner. */
    Plan exists(Plan left, Plan right, Node.Exists exists) {
        checkAreOpen(left, right);
        if (exists.shouldExist() && left.conditions().isEmpty()) {
            var joined = joinRows(left, right, exists.joiner());
            var seen = new HashSet<List<@Nullable Object>>();
            if (joined.rows().stream()
                    .allMatch(row -> seen.add(Arrays.asList(row.tuple()).subList(0, left.width())))) {
                return joined.then(left.width(), next -> next);
            }
        }
        if (left.rows().stream().anyMatch(row -> row.first() == NONE || row.second() != NONE)) {
            throw new Refusal("it asks of a pair, or of a pinned entity, whether another exists");
        }
        var pruned = left.conditions().isEmpty() ? left.withRows(living(left)) : left;
        return pruned.provided(new Plan.Condition(right, exists.joiner(), exists.shouldExist()));
    }

    private List<Row> pairs(Plan left, Plan right, Node.Joiner joiner) {
        var index = new RowIndex(living(right), false, left.width(), joiner, effort);
        long most = Math.min(
                Planner.mostRows(),
                Math.max(MOST_ROWS_ANYWAY, (long) MOST_ROWS_PER_ENTITY * coordinates.entityCount()));
        var rows = new ArrayList<Row>();
        for (var own : living(left)) {
            index.forEachMatch(
                    own.tuple(),
                    0,
                    (other, joined) -> rows.add(new Row(joined.clone(), own.first(), own.second())
                            .dependingOn(other.first())
                            .dependingOn(other.second())));
            if (rows.size() > most) {
                throw Planner.tooManyRows();
            }
        }
        return rows;
    }

    /** Whether a function gives the same for a row wherever its entities stand. */
    boolean isFixed(TupleFunction function, Plan plan) {
        int stride = 1 + plan.rows().size() / SAMPLED_ROWS;
        try {
            for (int i = 0; plan.moves() && i < plan.rows().size(); i += stride) {
                var results = new HashSet<@Nullable Object>();
                for (int trial = 0; trial < TRIALS; trial++) {
                    shake(plan.rows().get(i));
                    results.add(function.apply(plan.rows().get(i).tuple(), 0));
                }
                if (results.size() > 1) {
                    return false;
                }
            }
            return true;
        } catch (RuntimeException e) {
            // A test that comes before it would have kept that row away.
            return false;
        }
    }

    private void shake(Row row) {
        IntStream.of(row.first(), row.second())
                .filter(entity -> entity != NONE)
                .forEach(entity -> replica.place(entity, coordinates.randomPosition(entity, random)));
    }

    /** Without the rows of one entity that fail their tests at each of its values. */
    List<Row> living(Plan plan) {
        if (plan.tests().isEmpty() || coordinates.valueCount() * plan.rows().size() > MOST_PRUNING_WORK) {
            return plan.rows();
        }
        return plan.rows().stream()
                .filter(row -> row.second() != NONE || mayPass(row, plan))
                .toList();
    }

    private boolean mayPass(Row row, Plan plan) {
        if (row.first() == NONE) {
            return plan.passes(row.tuple());
        }
        int scans = Math.max(1, SAMPLED_ROWS / plan.rows().size());
        return IntStream.range(0, scans).anyMatch(scan -> passesAlongAnAxis(row, plan));
    }

    private boolean passesAlongAnAxis(Row row, Plan plan) {
        for (var coordinate : coordinates.of(row.first())) {
            int[] position = coordinates.randomPosition(row.first(), random);
            for (int value : coordinate.range()) {
                position[coordinate.axis()] = value;
                replica.place(row.first(), position);
                effort.spend(1);
                if (plan.passes(row.tuple())) {
                    return true;
                }
            }
        }
        return false;
    }
}

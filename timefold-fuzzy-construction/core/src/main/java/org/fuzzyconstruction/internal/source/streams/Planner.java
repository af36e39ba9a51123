package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns a stream into a {@link Plan}, or refuses it. */
final class Planner {
    static final int MOST_ROWS = 3_000_000;

    private final Coordinates coordinates;
    private final Replica replica;
    private final Effort effort;
    private final Pairing pairing;
    private final Map<Class<?>, List<Object>> byType = new HashMap<>();
    private final Map<Node, Plan> precomputed = new IdentityHashMap<>();

    /** What the later steps need of a stream. */
    private enum Need {
        TUPLES,
        /** They join it to entities. */
        ROWS,
        /** They are inside a {@code precompute}, where entities count as facts. */
        FACTS
    }

    Planner(Coordinates coordinates, Replica replica, Pairing pairing, Effort effort) {
        this.coordinates = coordinates;
        this.replica = replica;
        this.pairing = pairing;
        this.effort = effort;
    }

    static Refusal tooManyRows() {
        return new Refusal("it has too many possible matches; maybe narrow a join by an equal joiner on facts");
    }

    Plan plan(Node node) {
        try {
            return plan(node, Need.TUPLES);
        } catch (Refusal e) {
            if (isVoid(node)) {
                return Plan.of(List.of(), 0, false);
            }
            throw e;
        }
    }

    /** Whether the facts leave it without a tuple, as they do for a rule that this problem does not use. */
    private boolean isVoid(Node node) {
        if (node instanceof Node.Unknown) {
            return !node.parents().isEmpty() && node.parents().stream().allMatch(this::isVoid);
        }
        if (!moves(node)) {
            return plan(node, Need.TUPLES).rows().isEmpty();
        }
        if (node.source() instanceof Node.Each) {
            return pairing.living(plan(node, Need.ROWS)).isEmpty();
        }
        return node instanceof Node.Exists exists && !exists.shouldExist()
                ? isVoid(exists.left())
                : node.parents().stream().anyMatch(this::isVoid);
    }

    private Plan plan(Node node, Need need) {
        if (node instanceof Node.Each each) {
            return each(each, need);
        } else if (node instanceof Node.Filter filter) {
            return plan(filter.parent(), need).where(filter.test()::holds);
        } else if (node instanceof Node.Join join) {
            return join(join, need);
        } else if (node instanceof Node.Exists exists) {
            return exists(exists, need);
        } else if (node instanceof Node.Mapping mapping) {
            return map(plan(mapping.parent(), need), mapping.functions());
        } else if (node instanceof Node.Flatten flatten) {
            return flatten(plan(flatten.parent(), need), flatten);
        } else if (node instanceof Node.Group group) {
            return group(new Plan.Grouping(plan(group.parent(), need), group.keys(), group.collector(), 1));
        } else if (node instanceof Node.Precomputed cached) {
            return precomputed.computeIfAbsent(cached, key -> thaw(plan(cached.parent(), Need.FACTS)));
        }
        throw new Refusal("it uses " + ((Node.Unknown) node).description());
    }

    private List<Object> instancesOf(Class<?> type) {
        return byType.computeIfAbsent(
                type,
                key -> replica.instances().stream().filter(key::isInstance).toList());
    }

    private boolean moves(Node node) {
        return node instanceof Node.Each each
                ? instancesOf(each.type()).stream().anyMatch(instance -> replica.numberOf(instance) != NONE)
                : node.parents().stream().anyMatch(this::moves);
    }

    private Plan each(Node.Each each, Need need) {
        var rows = instancesOf(each.type()).stream()
                .filter(instance ->
                        !each.skipsUnassigned() || replica.numberOf(instance) != NONE || !replica.isLeftOut(instance))
                .map(instance -> new Row(new Object[] {instance}));
        var facts = Plan.of(rows.toList(), 1, false);
        var plan = need == Need.FACTS ? facts : thaw(facts);
        boolean mayBeUnassigned = IntStream.range(0, coordinates.axisCount()).anyMatch(coordinates::isOptional);
        return each.skipsUnassigned() && mayBeUnassigned
                ? plan.where((tuple, from) -> !replica.isLeftOut(tuple[from]))
                : plan;
    }

    /** From here on, each row depends on the entities in it. */
    private Plan thaw(Plan facts) {
        var rows = new ArrayList<Row>();
        for (var row : facts.rows()) {
            var thawed = row;
            for (Object element : row.tuple()) {
                thawed = thawed.dependingOn(replica.numberOf(element));
            }
            rows.add(thawed);
        }
        return Plan.of(rows, facts.width(), rows.stream().anyMatch(row -> row.first() != NONE));
    }

    private Need needOfSides(Node node, Need need) {
        return need == Need.TUPLES && node.parents().stream().allMatch(this::moves) ? Need.ROWS : need;
    }

    private Plan join(Node.Join join, Need need) {
        var ofSides = needOfSides(join, need);
        var left = plan(join.left(), ofSides);
        var right = plan(join.right(), ofSides);
        return ofSides == Need.ROWS && (left.moves() || right.moves())
                ? pairing.join(left, right, join.joiner())
                : lookUp(left, right, join.joiner());
    }

    /** At most one side moves. */
    private Plan lookUp(Plan left, Plan right, Node.Joiner joiner) {
        var index = new RowIndex((right.moves() ? left : right).rows(), right.moves(), left.width(), joiner, effort);
        return (right.moves() ? right : left).then(left.width() + 1, index.stage());
    }

    private Plan exists(Node.Exists exists, Need need) {
        var left = plan(exists.left(), needOfSides(exists, need));
        var right = plan(exists.right(), needOfSides(exists, need));
        if (!right.moves()) {
            var index = new RowIndex(right.rows(), false, left.width(), exists.joiner(), effort);
            return left.where(
                    (tuple, from) -> index.forEachMatch(tuple, from, (row, joined) -> false) != exists.shouldExist());
        }
        if (!left.moves()) {
            var keys = IntStream.range(0, left.width()).<TupleFunction>mapToObj(i -> (tuple, from) -> tuple[from + i]);
            return Plan.of(new Plan.Grouping(
                    lookUp(left, right, exists.joiner()), keys.toList(), null, exists.shouldExist() ? 1 : -1));
        }
        return pairing.exists(left, right, exists);
    }

    private static Plan map(Plan parent, List<TupleFunction> functions) {
        return parent.then(functions.size(), next -> tuple -> {
            var mapped = new Object[functions.size()];
            Arrays.setAll(mapped, i -> functions.get(i).apply(tuple, 0));
            next.accept(mapped);
        });
    }

    private Plan flatten(Plan parent, Node.Flatten flatten) {
        int last = parent.width() - (flatten.replacesLast() ? 1 : 0);
        return parent.then(last + 1, next -> tuple -> {
            var widened = Arrays.copyOf(tuple, last + 1);
            for (Object item : (Iterable<?>)
                    Objects.requireNonNull(flatten.items().apply(tuple, flatten.replacesLast() ? last : 0))) {
                effort.spend(1);
                widened[last] = item;
                next.accept(widened);
            }
        });
    }

    private static Plan group(Plan.Grouping grouping) {
        if (grouping.source().moves()) {
            return Plan.of(grouping);
        }
        var collector = grouping.collector();
        var inputs = new LinkedHashMap<@Nullable Object, List<@Nullable Object>>();
        for (var row : grouping.source().rows()) {
            inputs.computeIfAbsent(grouping.keyOf(row.tuple()), key -> new ArrayList<>())
                    .add(collector == null ? 0 : collector.input().apply(row.tuple(), 0));
        }
        var rows = new ArrayList<Row>();
        inputs.forEach((key, own) -> rows.add(new Row(grouping.tupleOf(
                key,
                collector != null && collector.countsDistinct()
                        ? own.stream().distinct().count()
                        : own.stream()
                                .mapToLong(amount -> ((Number) amount).longValue())
                                .sum()))));
        return Plan.of(rows, grouping.width(), false);
    }
}

package org.fuzzyconstruction.internal.source.streams;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.fuzzyconstruction.internal.costs.GroupCost;
import org.fuzzyconstruction.internal.host.stream.Collector;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.StreamConstraint;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;

/**
 * A {@code forEachUniquePair} with only {@code equal} joiners and one weight for every match. That is a count of the
 * entities with each key, so it needs no look at pairs, however many there are.
 */
record EqualPairs(Layer layer, Number matchWeight) {

    static Optional<EqualPairs> of(StreamConstraint constraint, Planner planner, Pairing pairing) {
        if (!(constraint.stream() instanceof Node.Join join)
                || join.left() != join.right()
                || join.joiner().filter() != null) {
            return Optional.empty();
        }
        var byRelation = join.joiner().comparisons().stream().collect(Collectors.groupingBy(Node.Comparison::relation));
        var equal = byRelation.getOrDefault(Node.Relation.EQUAL, List.of());
        var orders = byRelation.getOrDefault(Node.Relation.STRICT_ORDER, List.of());
        var weight = constant(constraint.matchWeight());
        if (weight.isEmpty()
                || orders.size() != 1
                || equal.size() + 1 != join.joiner().comparisons().size()) {
            return Optional.empty();
        }
        if (!(join.left().source() instanceof Node.Each)) {
            return Optional.empty();
        }
        var source = planner.byPairs(join.left()).get(0);
        var id = orders.get(0).left();
        boolean isUniquePair = source.isOpen()
                && pairing.isFixed(id, source)
                && source.rows().stream()
                                .map(row -> id.apply(row.tuple(), 0))
                                .distinct()
                                .count()
                        == source.rows().size()
                && source.rows().stream()
                        .filter(row -> source.passes(row.tuple()))
                        .allMatch(row -> join.joiner().comparisons().stream()
                                .allMatch(both -> Objects.equals(
                                        both.left().apply(row.tuple(), 0),
                                        both.right().apply(row.tuple(), 0))));
        var keys = equal.stream().map(Node.Comparison::left).toList();
        return isUniquePair
                ? Optional.of(new EqualPairs(
                        Layer.of(
                                List.of(source), new Summing(keys, Optional.of(Collector.Sum.COUNT), Optional.empty())),
                        weight.get()))
                : Optional.empty();
    }

    /** @param inUnits makes a whole number of a match weight */
    GroupCost cost(ToLongFunction<Number> inUnits) {
        long weight = inUnits.applyAsLong(matchWeight);
        return new GroupCost(
                tuple -> {
                    long count = (Long) Objects.requireNonNull(tuple[tuple.length - 1]);
                    return Math.multiplyExact(weight, count * (count - 1) / 2);
                },
                weight >= 0);
    }

    /** One that needs no entities to answer. */
    private static Optional<Number> constant(TupleFunction matchWeight) {
        try {
            return Optional.ofNullable((Number) matchWeight.apply(new Object[2], 0));
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }
}

package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.SingleTerm;
import org.fuzzyconstruction.internal.host.stream.StreamConstraint;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Fitting;
import org.fuzzyconstruction.internal.source.fitting.GroupFit;
import org.fuzzyconstruction.internal.source.fitting.PairCosts;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.fitting.Sweeps;
import org.jspecify.annotations.Nullable;

/** Finds the terms that add up to the match weights of a stream.  */
public final class StreamTerms {
    private final Coordinates coordinates;
    private final Effort effort;
    private final Fitting fitting;
    private final ToLongFunction<Number> inUnits;
    private final Replica replica;
    private final Pairing pairing;
    private final Planner planner;

    /** @param inUnits makes a whole number of a match weight */
    public StreamTerms(
            Coordinates coordinates,
            Replica replica,
            ToLongFunction<Number> inUnits,
            Effort effort,
            RandomGenerator random) {
        this.coordinates = coordinates;
        this.inUnits = inUnits;
        this.effort = effort;
        fitting = new Fitting(coordinates, effort);
        this.replica = replica;
        pairing = new Pairing(coordinates, replica, effort, random);
        planner = new Planner(coordinates, replica, pairing, effort);
    }

    /** Throws a {@link Refusal} if its terms could be wrong for a solution that is under construction. */
    public void checkIgnoresUnassigned(StreamConstraint constraint) {
        new UnassignedMatches(coordinates, replica, planner, effort, new SplittableRandom(0))
                .checkAreNone(constraint.stream());
    }

    private void showAtRandom() {
        var random = new SplittableRandom(0);
        IntStream.range(0, coordinates.entityCount())
                .forEach(entity -> replica.show(entity, coordinates.randomPosition(entity, random)));
    }

    /** They are right but for a constant. */
    public List<CostTerm> of(StreamConstraint constraint) {
        showAtRandom();
        var counted = EqualPairs.of(constraint, planner, pairing);
        if (counted.isPresent()) {
            long weight = inUnits.applyAsLong(counted.get().matchWeight());
            return groups(counted.get().grouping(), (key, count) -> weight * count * (count - 1) / 2, true);
        }
        var plan = planner.plan(constraint.stream());
        var total = new Total(plan, constraint.matchWeight());
        var grouping = plan.grouping();
        if (grouping != null) {
            return groups(
                    grouping,
                    (key, load) -> grouping.sign() * total.of(List.of(new Row(grouping.tupleOf(key, load)))),
                    false);
        }
        if (!plan.conditions().isEmpty()) {
            return List.of(new Presences(plan, pairing, fitting).term(row -> total.of(List.of(row))));
        }
        var singles = byEntity(plan.rows());
        var alone = fitting.tabulate(ownersOf(singles), (entity, position) -> {
            replica.show(entity, position);
            return total.of(singles.get(entity));
        });
        return Stream.concat(SingleTerm.of(alone), pairs(plan.rows(), total)).toList();
    }

    /** Adds up the match weights that come of some rows. */
    private final class Total {
        private final Plan.Sink sink;
        private long sum;

        Total(Plan plan, TupleFunction matchWeight) {
            sink = plan.into(
                    tuple -> sum += inUnits.applyAsLong((Number) Objects.requireNonNull(matchWeight.apply(tuple, 0))));
        }

        long of(List<Row> rows) {
            sum = 0;
            pour(rows, sink);
            return sum;
        }
    }

    private void pour(List<Row> rows, Plan.Sink sink) {
        effort.spend(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            sink.accept(rows.get(i).tuple());
        }
    }

    private List<List<Row>> byEntity(List<Row> rows) {
        var byEntity = Stream.<List<Row>>generate(ArrayList::new)
                .limit(coordinates.entityCount())
                .toList();
        rows.stream()
                .filter(row -> row.first() != NONE && row.second() == NONE)
                .forEach(row -> byEntity.get(row.first()).add(row));
        return byEntity;
    }

    private static int[] ownersOf(List<List<Row>> byEntity) {
        return IntStream.range(0, byEntity.size())
                .map(entity -> byEntity.get(entity).isEmpty() ? NONE : entity)
                .toArray();
    }

    private Stream<CostTerm> pairs(List<Row> all, Total total) {
        var rows = all.stream()
                .filter(row -> row.second() != NONE)
                .sorted(Comparator.comparingLong(Row::link))
                .toList();
        int[] starts = IntStream.rangeClosed(0, rows.size())
                .filter(i -> i == 0
                        || i == rows.size()
                        || rows.get(i).link() != rows.get(i - 1).link())
                .toArray();
        int[] first = Arrays.stream(starts, 0, starts.length - 1)
                .map(i -> rows.get(i).first())
                .toArray();
        int[] second = Arrays.stream(starts, 0, starts.length - 1)
                .map(i -> rows.get(i).second())
                .toArray();
        var costs = new PairCosts(first, second, (link, own, other) -> {
            replica.show(first[link], own);
            replica.show(second[link], other);
            return total.of(rows.subList(starts[link], starts[link + 1]));
        });
        return fitting.fit(costs, Sweeps.forRows(rows.size())).map(shaped -> shaped.term(costs));
    }

    private List<CostTerm> groups(Plan.Grouping grouping, GroupFit.Costs costs, boolean areAlike) {
        var rows = grouping.source().rows();
        if (rows.stream().anyMatch(row -> row.second() != NONE)) {
            throw new Refusal("it groups pairs of entities");
        }
        var fit = new GroupFit();
        var sink = grouping.source().into(tuple -> addTo(fit, grouping, tuple));
        pour(rows.stream().filter(row -> row.first() == NONE).toList(), sink);
        long fixed = fit.share();
        var singles = byEntity(rows);
        var shares = fitting.tabulate(ownersOf(singles), (entity, position) -> {
            replica.show(entity, position);
            pour(singles.get(entity), sink);
            return fit.share();
        });
        if (fit.keys().stream()
                .flatMap(key -> Arrays.stream(grouping.tupleOf(key, 0)))
                .anyMatch(part -> replica.numberOf(part) != NONE)) {
            throw new Refusal("it groups by an entity");
        }
        return fit.terms(shares, fixed, costs, areAlike, effort.budget());
    }

    private static void addTo(GroupFit fit, Plan.Grouping grouping, @Nullable Object[] tuple) {
        var collector = grouping.collector();
        Object input = collector == null ? (Object) 0 : collector.input().apply(tuple, 0);
        if (collector != null && collector.countsDistinct()) {
            fit.addThing(grouping.keyOf(tuple), input);
        } else {
            fit.addAmount(grouping.keyOf(tuple), ((Number) Objects.requireNonNull(input)).longValue());
        }
    }
}

package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.GroupCost;
import org.fuzzyconstruction.internal.costs.GroupTerm;
import org.fuzzyconstruction.internal.costs.SingleTerm;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.stream.StreamConstraint;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Fitting;
import org.fuzzyconstruction.internal.source.fitting.PairCosts;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.fitting.Sweeps;
import org.fuzzyconstruction.internal.source.replica.Inverse;
import org.fuzzyconstruction.internal.source.replica.Replica;

/** Finds the terms that add up to the match weights of a stream. */
public final class StreamTerms {
    private final Coordinates coordinates;
    private final Effort effort;
    private final Fitting fitting;
    private final ToLongFunction<Number> inUnits;
    private final boolean staysComplete;
    private final Replica replica;
    private final Pairing pairing;
    /** By the inverse relations that a stream reads. */
    private final Map<List<Inverse>, Planner> planners = new HashMap<>();

    private final Groupings groupings;

    /**
     * @param inUnits makes a whole number of a match weight
     * @param staysComplete whether the terms are for a search that never leaves a variable without a value that it needs
     */
    public StreamTerms(
            Coordinates coordinates,
            Replica replica,
            ToLongFunction<Number> inUnits,
            Effort effort,
            boolean staysComplete) {
        this.staysComplete = staysComplete;
        var random = new SplittableRandom(0);
        this.coordinates = coordinates;
        this.inUnits = inUnits;
        this.effort = effort;
        fitting = new Fitting(coordinates, effort);
        this.replica = replica;
        pairing = new Pairing(coordinates, replica, effort, random);

        groupings = new Groupings(fitting, replica);
    }

    private void showAtRandom() {
        replica.claim(this);
        var random = new SplittableRandom(0);
        IntStream.range(0, coordinates.entityCount())
                .forEach(entity -> replica.show(entity, coordinates.randomPosition(entity, random)));
    }

    /** They are right but for a constant. */
    public List<CostTerm> of(StreamConstraint constraint) {
        if (!staysComplete) {
            replica.claim(this);
            new UnassignedMatches(coordinates, replica, planner(List.of()), effort, new SplittableRandom(0))
                    .checkAreNone(constraint.stream());
        }
        showAtRandom();
        var planner = plannerFor(constraint);
        try {
            return EqualPairs.of(constraint, planner, pairing)
                    .map(this::counted)
                    .orElseGet(() -> byPairsOrGroups(constraint, planner));
        } catch (Refusal e) {
            showAtRandom();
            if (planner.isVoid(constraint.stream())) {
                return List.of();
            }
            throw e;
        }
    }

    private Planner planner(List<Inverse> inverses) {
        return planners.computeIfAbsent(
                inverses, key -> new Planner(new Sources(coordinates, replica, key), pairing, effort));
    }

    private Planner plannerFor(StreamConstraint constraint) {
        var inverses = new ShadowReads(replica, constraint.stream(), () -> {
                    effort.startConstraint();
                    var shown = planner(List.of()).asShown(constraint.stream());
                    var total = new Total(shown, constraint.matchWeight(), inUnits);
                    return shown.rows().stream()
                            .map(row -> total.of(row.tuple()))
                            .toList();
                })
                .find();
        effort.startConstraint();
        return planner(inverses);
    }

    private List<CostTerm> counted(EqualPairs pairs) {
        return grouped(pairs.layer(), pairs.cost(inUnits));
    }

    /** Tables of pairs are the quickest. But to find the first or last of a person, they would link every entity to all others. */
    private List<CostTerm> byPairsOrGroups(StreamConstraint constraint, Planner planner) {
        List<Plan> plans;
        try {
            plans = planner.byPairs(constraint.stream());
            if (plans.stream()
                    .flatMap(plan -> plan.conditions().stream())
                    .allMatch(condition -> condition.joiner().others().isEmpty())) {
                return termsOf(plans, constraint);
            }
        } catch (Stopped e) {
            throw e;
        } catch (RuntimeException e) {
            var refusal = Refusal.forThrown(e);
            if (!planner.joinsEntities(constraint.stream())) {
                throw refusal;
            }
            return byGroups(constraint, planner, second -> {
                throw refusal.and(second);
            });
        }
        return byGroups(constraint, planner, refusal -> termsOf(plans, constraint));
    }

    private List<CostTerm> byGroups(
            StreamConstraint constraint, Planner planner, Function<Refusal, List<CostTerm>> otherwise) {
        if (!staysComplete) {
            throw Refusal.untilComplete(
                    "its groups would not speed up a construction, which seldom asks the same twice");
        }
        try {
            effort.startConstraint();
            showAtRandom();
            return termsOf(planner.byGroups(constraint.stream()), constraint);
        } catch (Refusal e) {
            return otherwise.apply(e);
        }
    }

    private List<CostTerm> termsOf(List<Plan> plans, StreamConstraint constraint) {
        var terms = new ArrayList<CostTerm>();
        plans.forEach(plan -> terms.addAll(termsOf(plan, constraint)));
        return terms;
    }

    private List<CostTerm> termsOf(Plan plan, StreamConstraint constraint) {
        var total = new Total(plan, constraint.matchWeight(), inUnits);
        if (plan.layer() != null) {
            return grouped(plan.layer(), new GroupCost(total::of, constraint.hasOneSign()));
        }
        if (!plan.conditions().isEmpty()) {
            return List.of(new Presences(plan, pairing, fitting).term(row -> total.of(row.tuple())));
        }
        var pouring = new Pouring(plan.rows(), total, fitting);
        var alone = fitting.tabulate(Pouring.ownersOf(List.of(pouring), fitting), (entity, position) -> {
            replica.place(entity, position);
            pouring.pour(entity);
            return total.take();
        });
        return Stream.concat(SingleTerm.of(alone), pairs(plan.rows(), pouring, total))
                .toList();
    }

    private List<CostTerm> grouped(Layer layer, GroupCost cost) {
        var grouping = groupings.of(layer);
        return Groupings.isVoid(grouping) ? List.of() : List.of(new GroupTerm(grouping, cost));
    }

    private Stream<CostTerm> pairs(List<Row> all, Pouring pouring, Total total) {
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
            replica.place(first[link], own);
            replica.place(second[link], other);
            pouring.pour(rows.subList(starts[link], starts[link + 1]));
            return total.take();
        });
        return fitting.fit(costs, Sweeps.forRows(rows.size())).map(shaped -> shaped.term(costs));
    }
}

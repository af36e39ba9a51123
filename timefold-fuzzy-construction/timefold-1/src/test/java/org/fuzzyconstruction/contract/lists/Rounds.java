package org.fuzzyconstruction.contract.lists;

import static java.util.Objects.requireNonNullElse;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.IndexShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.NextElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Vans whose stops have every built-in list shadow. A subclass of stop says how its arrival is kept. */
@PlanningSolution
public class Rounds {
    private static final int DEADLINE = 65;

    @PlanningEntityCollectionProperty
    public List<Van> vans = new ArrayList<>();

    @ValueRangeProvider
    @PlanningEntityCollectionProperty
    public List<Stop> stops = new ArrayList<>();

    @PlanningScore
    public HardMediumSoftScore score;

    @PlanningEntity
    public static class Van {
        @PlanningListVariable(allowsUnassignedValues = true)
        public List<Stop> stops = new ArrayList<>();

        @PlanningPinToIndex
        public int done;
    }

    @PlanningEntity
    public static class Stop {
        public int position;

        @InverseRelationShadowVariable(sourceVariableName = "stops")
        public Van van;

        @IndexShadowVariable(sourceVariableName = "stops")
        public Integer index;

        @PreviousElementShadowVariable(sourceVariableName = "stops")
        public Stop previous;

        @NextElementShadowVariable(sourceVariableName = "stops")
        public Stop next;

        protected Integer arrival;

        public void setArrival(Integer arrival) {
            this.arrival = arrival;
        }

        /** From the arrival of the one before, which Timefold must have brought up to date. */
        public Integer findArrival() {
            if (van == null) {
                return null;
            }
            return previous == null
                    ? position
                    : requireNonNullElse(previous.arrival, 0) + Math.abs(position - previous.position) + 5;
        }

        int cost() {
            return index
                    + Math.abs(position - (previous == null ? 0 : previous.position))
                    + (next == null ? position : 0);
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Stop.class)
                        .filter(stop -> stop.arrival > DEADLINE)
                        .penalize(HardMediumSoftScore.ONE_HARD, stop -> stop.arrival - DEADLINE)
                        .asConstraint("Late"),
                factory.forEachIncludingUnassigned(Stop.class)
                        .filter(stop -> stop.van == null)
                        .penalize(HardMediumSoftScore.ONE_MEDIUM)
                        .asConstraint("Left out"),
                factory.forEach(Stop.class)
                        .penalize(HardMediumSoftScore.ONE_SOFT, Stop::cost)
                        .asConstraint("Distance")
            };
        }
    }

    /** There is time for about two thirds of the stops, and the first van has been to one. */
    static Rounds of(Supplier<Stop> kind) {
        var rounds = new Rounds();
        var random = new Random(1);
        Stream.generate(kind).limit(24).forEach(stop -> {
            stop.position = random.nextInt(60);
            rounds.stops.add(stop);
        });
        Stream.generate(Van::new).limit(3).forEach(rounds.vans::add);
        var first = rounds.stops.get(0);
        first.van = rounds.vans.get(0);
        first.van.stops.add(first);
        first.van.done = 1;
        first.index = 0;
        first.setArrival(first.position);
        return rounds;
    }

    /** From the lists alone. */
    HardMediumSoftScore recount() {
        int late = 0;
        int leftOut = stops.size();
        int cost = 0;
        for (var van : vans) {
            int time = -5;
            int position = 0;
            for (var stop : van.stops) {
                time += Math.abs(stop.position - position) + 5;
                late += Math.max(0, time - DEADLINE);
                cost += van.stops.indexOf(stop) + Math.abs(stop.position - position);
                position = stop.position;
                leftOut--;
            }
            cost += position;
        }
        return HardMediumSoftScore.of(-late, -leftOut, -cost);
    }
}

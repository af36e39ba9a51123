package org.fuzzyconstruction.benchmarks.routes;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A customer may be left out, at the cost of its prize. */
@PlanningSolution
public class Prizes implements Routing {
    @PlanningEntityCollectionProperty
    public List<Vehicle> vehicles = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Stop> stops = new ArrayList<>();

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    @PlanningEntity
    public static class Vehicle extends Route {
        @PlanningListVariable(allowsUnassignedValues = true)
        public List<Stop> stops = new ArrayList<>();

        @Override
        public List<Stop> visits() {
            return stops;
        }
    }

    @PlanningEntity
    public static class Stop extends Visit {
        @InverseRelationShadowVariable(sourceVariableName = "stops")
        public @Nullable Vehicle vehicle;

        @PreviousElementShadowVariable(sourceVariableName = "stops")
        public @Nullable Stop previous;

        @CascadingUpdateShadowVariable(targetMethodName = "updateStart")
        public @Nullable Long start;

        public void updateStart() {
            start = startAfter(vehicle, previous);
        }

        @Override
        @Nullable
        Long start() {
            return start;
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                RouteRules.capacity(factory.forEach(Vehicle.class)),
                RouteRules.windows(factory.forEach(Stop.class)),
                RouteRules.cost(factory.forEach(Vehicle.class)),
                factory.forEachIncludingUnassigned(Stop.class)
                        .filter(stop -> stop.vehicle == null)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, stop -> stop.site.prize())
                        .asConstraint("Prizes")
            };
        }
    }

    @Override
    public List<Vehicle> routes() {
        return vehicles;
    }
}

package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.termination;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A loader should come at the hour of a van's first parcel. */
class ListBesideBasicTest {
    public record Parcel(int hour) {}

    @PlanningEntity
    public static class Van {
        @PlanningListVariable(valueRangeProviderRefs = "parcels")
        public List<Parcel> parcels = new ArrayList<>(List.of(LATE, EARLY));

        int firstHour() {
            return parcels.isEmpty() ? 0 : parcels.get(0).hour;
        }
    }

    @PlanningEntity
    public static class Loader {
        @PlanningVariable(valueRangeProviderRefs = "hours")
        public Integer hour;
    }

    private static final Parcel EARLY = new Parcel(1);
    private static final Parcel LATE = new Parcel(4);

    @PlanningSolution
    public static class Depot {
        @ValueRangeProvider(id = "hours")
        public List<Integer> hours = List.of(0, 1, 2, 3, 4, 5);

        @ValueRangeProvider(id = "parcels")
        @ProblemFactCollectionProperty
        public List<Parcel> parcels = List.of(EARLY, LATE);

        @PlanningEntityCollectionProperty
        public List<Van> vans = new ArrayList<>(List.of(new Van()));

        @PlanningEntityCollectionProperty
        public List<Loader> loaders = new ArrayList<>(List.of(new Loader()));

        @PlanningScore
        public HardSoftScore score;
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Loader.class)
                        .join(Van.class)
                        .penalize(HardSoftScore.ONE_SOFT, (loader, van) -> Math.abs(loader.hour - van.firstHour()))
                        .asConstraint("Waiting"),
                factory.forEach(Van.class)
                        .penalize(HardSoftScore.ofSoft(10), Van::firstHour)
                        .asConstraint("Late start")
            };
        }
    }

    @Test
    void annealingChangesTheListAndTheVariableThatDependsOnIt() {
        var config = Solvers.config(termination("moveCountLimit", 2000) + annealing())
                .withSolutionClass(Depot.class)
                .withEntityClasses(Van.class, Loader.class)
                .withConstraintProviderClass(Rules.class);
        assertThat(Solvers.solve(config, new Depot()).score).isEqualTo(HardSoftScore.ofSoft(-10 * EARLY.hour));
    }
}

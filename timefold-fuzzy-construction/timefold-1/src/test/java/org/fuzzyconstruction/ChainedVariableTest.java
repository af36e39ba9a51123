package org.fuzzyconstruction;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.contract.Solvers;
import org.junit.jupiter.api.Test;

/** Only Timefold 1.x has chained variables. */
@SuppressWarnings("removal")
class ChainedVariableTest {
    public interface Stop {}

    public static class Depot implements Stop {}

    @PlanningEntity
    public static class Visit implements Stop {
        @PlanningVariable(graphType = PlanningVariableGraphType.CHAINED)
        public Stop previous;
    }

    @PlanningSolution
    public static class Route {
        @ProblemFactCollectionProperty
        @ValueRangeProvider
        public List<Depot> depots = List.of(new Depot());

        @PlanningEntityCollectionProperty
        @ValueRangeProvider
        public List<Visit> visits = new ArrayList<>(List.of(new Visit()));

        @PlanningScore
        public HardSoftScore score;
    }

    public static class Indifferent implements EasyScoreCalculator<Route, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Route route) {
            return HardSoftScore.ZERO;
        }
    }

    @Test
    void failsWhenAChainedVariableIsAllThereIs() {
        var config = Solvers.config(Solvers.fuzzy())
                .withSolutionClass(Route.class)
                .withEntityClasses(Visit.class)
                .withEasyScoreCalculatorClass(Indifferent.class);
        assertThatThrownBy(() -> Solvers.solve(config, new Route()))
                .hasMessageContaining("only the chained variables [Visit.previous]")
                .hasMessageContaining("@PlanningListVariable");
    }
}

package org.fuzzyconstruction.contract.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.termination;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariablesInconsistent;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fuzzyconstruction.contract.Solvers;
import org.junit.jupiter.api.Test;

/** A job shop: a step ends after the one before it on its machine and in its job, and some orders make that a loop. */
class SuppliedListShadowsTest {
    @PlanningEntity
    public static class Machine {
        @PlanningListVariable
        public List<Step> steps = new ArrayList<>();
    }

    @PlanningEntity
    public static class Step {
        public int duration;
        public Step earlier;

        @PreviousElementShadowVariable(sourceVariableName = "steps")
        public Step previous;

        @InverseRelationShadowVariable(sourceVariableName = "steps")
        public Machine machine;

        @ShadowVariable(supplierName = "findEnd")
        public Integer end;

        @ShadowVariablesInconsistent
        public Boolean isLooped;

        @ShadowSources({"previous.end", "earlier.end"})
        public Integer findEnd() {
            return duration + Math.max(endOf(previous), endOf(earlier));
        }

        private static int endOf(Step step) {
            return step == null || step.end == null ? 0 : step.end;
        }
    }

    @PlanningSolution
    public static class Shop {
        @PlanningEntityCollectionProperty
        public List<Machine> machines = new ArrayList<>();

        @ValueRangeProvider
        @PlanningEntityCollectionProperty
        public List<Step> steps = new ArrayList<>();

        @PlanningScore
        public HardSoftScore score;
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEachUnfiltered(Step.class)
                        .filter(step -> Boolean.TRUE.equals(step.isLooped))
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Loop"),
                factory.forEach(Step.class)
                        .penalize(HardSoftScore.ONE_SOFT, Step::endOf)
                        .asConstraint("End")
            };
        }
    }

    private static Shop solve(String phases, BiFunction<SolverConfig, Shop, Shop> solver) {
        var shop = new Shop();
        var random = new Random(1);
        Stream.generate(Machine::new).limit(3).forEach(shop.machines::add);
        for (int i = 0; i < 30; i++) {
            var step = new Step();
            step.duration = random.nextInt(1, 20);
            step.earlier = i % 3 == 0 ? null : shop.steps.get(i - 1);
            shop.steps.add(step);
        }
        return solver.apply(
                Solvers.config(termination("moveCountLimit", 4000) + phases)
                        .withSolutionClass(Shop.class)
                        .withEntityClasses(Machine.class, Step.class)
                        .withConstraintProviderClass(Rules.class),
                shop);
    }

    @Test
    void shadowsAcrossListsStayRightAndTheResultBeatsTheDefaultPhases() {
        var solved = solve(fuzzy() + annealing(), Solvers::solveAsserted);

        assertThat(solved.steps)
                .allMatch(step -> step.machine != null && step.findEnd().equals(step.end));
        assertThat(solved.score.isFeasible()).isTrue();
        assertThat(solved.score).isGreaterThan(solve("", Solvers::solve).score);
    }
}

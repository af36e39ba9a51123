package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.fuzzyconstruction.ConflictModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With one or several optional variables, each stays null where that scores better. */
class NullValuesTest {
    @PlanningEntity
    public static class Order {
        public int profit;

        @PlanningVariable(valueRangeProviderRefs = "slots", allowsUnassigned = true)
        public Integer slot;

        @PlanningVariable(valueRangeProviderRefs = "helpers", allowsUnassigned = true)
        public String helper;
    }

    @PlanningSolution
    public static class Plan {
        @ValueRangeProvider(id = "slots")
        public List<Integer> slots = List.of(0, 1, 2);

        @ValueRangeProvider(id = "helpers")
        public List<String> helpers = List.of("first", "second");

        @PlanningEntityCollectionProperty
        public List<Order> orders = new ArrayList<>();

        @PlanningScore
        public HardSoftScore score;
    }

    /** A helper costs 100, and doubles an order's profit. */
    public static class Calculator implements EasyScoreCalculator<Plan, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Plan plan) {
            var taken = new HashSet<Integer>();
            var score = HardSoftScore.ZERO;
            for (var order : plan.orders) {
                int profit = order.slot == null ? 0 : order.profit;
                score = score.add(HardSoftScore.of(
                        order.slot == null || taken.add(order.slot) ? 0 : -1,
                        order.helper == null ? profit : 2 * profit - 100));
            }
            return score;
        }
    }

    public static class AllApart implements ConflictModel<Plan, Order, Integer> {
        @Override
        public List<Order> entities(Plan plan) {
            return plan.orders;
        }

        @Override
        public void conflicts(Plan plan, Conflicts<Order> conflicts) {
            plan.orders.forEach(a -> plan.orders.stream().filter(b -> b != a).forEach(b -> conflicts.add(a, b, 1)));
        }
    }

    static List<String> phases() {
        return List.of(
                fuzzy(),
                fuzzy("fallback", "none"),
                fuzzy("fallback", "none", "conflictModelClass", AllApart.class.getName(), "passLimit", "5"));
    }

    private static Plan plan(int... profits) {
        var plan = new Plan();
        for (int profit : profits) {
            var order = new Order();
            order.profit = profit;
            plan.orders.add(order);
        }
        return plan;
    }

    private static Plan solve(String phase, Plan plan) {
        return solveAsserted(
                Solvers.config(phase)
                        .withSolutionClass(Plan.class)
                        .withEntityClasses(Order.class)
                        .withEasyScoreCalculatorClass(Calculator.class),
                plan);
    }

    @ParameterizedTest
    @MethodSource("phases")
    void fillsInOnlyWhatPays(String phase) {
        var solved = solve(phase, plan(10, -50, 150));

        assertThat(solved.score).isEqualTo(HardSoftScore.ofSoft(10 + 200));
        assertThat(solved.orders).extracting(order -> order.slot == null).containsExactly(false, true, false);
        assertThat(solved.orders).extracting(order -> order.helper == null).containsExactly(true, true, false);
    }

    @ParameterizedTest
    @MethodSource("phases")
    void aPlannedEntityIsNotFilledIn(String phase) {
        var plan = plan(10, 20);
        plan.orders.get(0).slot = 2;

        var solved = solve(phase, plan);

        assertThat(solved.score).isEqualTo(HardSoftScore.ofSoft(30));
        assertThat(solved.orders.get(0).slot).isEqualTo(2);
    }
}

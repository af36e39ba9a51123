package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftbigdecimal.HardMediumSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Annealing keeps the order of the levels, and takes unassigned for a value. */
class AnnealingLevelsTest {
    private static final int MOVES = 20_000;

    @PlanningEntity
    public static class Job {
        public int id;

        @PlanningVariable(allowsUnassigned = true)
        public Integer slot;
    }

    /** Jobs come in teams, whose members may not share a slot. */
    @PlanningSolution
    public static class Plan {
        @ValueRangeProvider
        public List<Integer> slots;

        @PlanningEntityCollectionProperty
        public List<Job> jobs = new ArrayList<>();

        @PlanningScore
        public HardMediumSoftBigDecimalScore score;

        public int teamSize;
        public ToLongFunction<Job> medium;
        public ToLongFunction<Job> soft;
    }

    public static class Calculator implements EasyScoreCalculator<Plan, HardMediumSoftBigDecimalScore> {
        @Override
        public HardMediumSoftBigDecimalScore calculateScore(Plan plan) {
            var assigned = plan.jobs.stream().filter(job -> job.slot != null).toList();
            long places = assigned.stream()
                    .map(job -> List.of(job.id / plan.teamSize, job.slot))
                    .distinct()
                    .count();
            return HardMediumSoftBigDecimalScore.of(
                    BigDecimal.valueOf(places - assigned.size()),
                    total(plan.jobs, plan.medium),
                    total(assigned, plan.soft));
        }

        private static BigDecimal total(List<Job> jobs, ToLongFunction<Job> cost) {
            return jobs.stream()
                    .map(job -> BigDecimal.valueOf(-cost.applyAsLong(job)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }
    }

    /** The first members of each team take the slots in order. */
    private static Plan anneal(
            int teamSize, int slotCount, ToLongFunction<Job> medium, ToLongFunction<Job> soft, boolean learns) {
        var plan = new Plan();
        plan.slots = IntStream.range(0, slotCount).boxed().toList();
        plan.teamSize = teamSize;
        plan.medium = medium;
        plan.soft = soft;
        for (int id = 0; id < 6 * teamSize; id++) {
            var job = new Job();
            job.id = id;
            job.slot = id % teamSize < slotCount ? id % teamSize : null;
            plan.jobs.add(job);
        }
        var config = Solvers.config("")
                .withSolutionClass(Plan.class)
                .withEntityClasses(Job.class)
                .withEasyScoreCalculatorClass(Calculator.class);
        new CountedAnnealing(config, plan, null, learns).run(MOVES);
        return plan;
    }

    private static HardMediumSoftBigDecimalScore feasible(long medium, BigDecimal soft) {
        return HardMediumSoftBigDecimalScore.of(BigDecimal.ZERO, BigDecimal.valueOf(medium), soft);
    }

    /** The second of a team needs slot 0, so the first has to pay for slot 1. */
    @ParameterizedTest
    @CsvSource({"500, true", "50000, true", "9000000000000000000, true", "50000, false"})
    void oneMediumPointBeatsAnySoftCost(long price, boolean learns) {
        var plan = anneal(
                2,
                3,
                job -> job.slot == null ? 5 : job.slot > 1 - job.id % 2 ? 1 : 0,
                job -> job.id % 2 == 0 && job.slot > 0 ? price : 0,
                learns);
        assertThat(plan.score)
                .isEqualByComparingTo(feasible(0, BigDecimal.valueOf(price).multiply(BigDecimal.valueOf(-6))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theCheapJobsAreLeftOut(boolean learns) {
        var plan = anneal(3, 2, job -> job.slot != null ? 0 : job.id % 3 == 2 ? 100 : 1, job -> job.slot, learns);
        assertThat(plan.score).isEqualByComparingTo(feasible(-6, BigDecimal.valueOf(-6)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aJobThatCostsMoreThanItEarnsIsLeftOut(boolean learns) {
        var plan = anneal(2, 3, job -> 0, job -> job.id % 2 == 0 ? job.slot - 5 : job.slot + 1, learns);
        assertThat(plan.score).isEqualByComparingTo(feasible(0, BigDecimal.valueOf(30)));
    }

    /** A double cannot tell the best solution from the start. */
    @Test
    void onePointCountsBesideAVastCost() {
        var plan = anneal(
                2, 3, job -> job.slot == null ? Long.MAX_VALUE : Long.MAX_VALUE / 2 - job.slot, job -> job.slot, true);
        assertThat(plan.jobs).allMatch(job -> job.slot > 0);
    }

    @Test
    void theScaleOfTheCostsChangesNothing() {
        ToLongFunction<Job> cost = job -> new Random(31L * job.id + job.slot).nextInt(1000);
        ToLongFunction<Job> mustBeAssigned = job -> job.slot == null ? 1 : 0;
        var small = anneal(9, 9, mustBeAssigned, cost, false);
        var large = anneal(9, 9, mustBeAssigned, job -> cost.applyAsLong(job) << 40, false);
        assertThat(large.jobs.stream().map(job -> job.slot))
                .containsExactlyElementsOf(
                        small.jobs.stream().map(job -> job.slot).toList());
    }
}

package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftbigdecimal.HardMediumSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A random model that is small enough to try every solution: three levels of any scale, nulls, pins and own ranges. */
@PlanningSolution
public class Tiny {
    private static final int LEVELS = 3;
    private static final int SLOTS = 3;
    /** Each slot with each tool or none. */
    private static final int STATES = 3 * SLOTS;

    @ValueRangeProvider(id = "tools")
    public List<Integer> tools = List.of(0, 1);

    @PlanningEntityCollectionProperty
    public List<Job> jobs = new ArrayList<>();

    @PlanningScore
    public HardMediumSoftBigDecimalScore score;

    @PlanningEntity
    public static class Job {
        @PlanningId
        public Integer id;

        @PlanningPin
        public boolean pinned;

        @ValueRangeProvider(id = "slots")
        public List<Integer> slots;

        @PlanningVariable(valueRangeProviderRefs = "slots")
        public Integer slot;

        @PlanningVariable(valueRangeProviderRefs = "tools", allowsUnassigned = true)
        public Integer tool;

        /** By level, other job, own state and the other's state. With itself, what it costs alone. */
        public BigDecimal[][][][] costs;

        int state() {
            return 3 * slot + (tool == null ? 2 : tool);
        }

        BigDecimal cost(int level, Job other) {
            return slot == null || other.slot == null
                    ? BigDecimal.ZERO
                    : costs[level][other.id][state()][other.state()];
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var weights = List.of(
                    HardMediumSoftBigDecimalScore.ONE_HARD,
                    HardMediumSoftBigDecimalScore.ONE_MEDIUM,
                    HardMediumSoftBigDecimalScore.ONE_SOFT);
            return IntStream.range(0, LEVELS)
                    .mapToObj(level -> factory.forEachIncludingUnassigned(Job.class)
                            .join(
                                    factory.forEachIncludingUnassigned(Job.class),
                                    Joiners.lessThanOrEqual((Job job) -> job.id))
                            .impactBigDecimal(
                                    weights.get(level),
                                    (a, b) -> a.cost(level, b).negate())
                            .asConstraint("Level " + level))
                    .toArray(Constraint[]::new);
        }
    }

    public static SolverConfig config(String phases) {
        return Solvers.config(phases)
                .withSolutionClass(Tiny.class)
                .withEntityClasses(Job.class)
                .withConstraintProviderClass(Rules.class);
    }

    /** Assigned at random. Half of these have only clashes on the hard level, which the plugin can learn. */
    public static Tiny random(Random random) {
        var problem = new Tiny();
        int count = 3 + random.nextInt(2);
        boolean hasOnlyClashes = random.nextBoolean();
        var units = random.ints(LEVELS, -4, 25)
                .mapToObj(BigDecimal.ONE::scaleByPowerOfTen)
                .toList();
        for (int id = 0; id < count; id++) {
            var job = new Job();
            job.id = id;
            job.pinned = random.nextInt(8) == 0;
            job.slots = random.nextInt(4) == 0 ? List.of(2, 1) : List.of(0, 1, 2);
            job.slot = job.slots.get(random.nextInt(job.slots.size()));
            job.tool = random.nextBoolean() ? null : random.nextInt(2);
            job.costs = new BigDecimal[LEVELS][count][][];
            for (int level = 0; level < LEVELS; level++) {
                for (int other = id; other < count; other++) {
                    boolean isClash = other != id && random.nextBoolean();
                    int rarity = level == 2 ? 1 : 4;
                    int least = level == 0 ? 1 : -2;
                    job.costs[level][other] = table(
                            units.get(level),
                            level == 0 && hasOnlyClashes
                                    ? (a, b) -> isClash && a / 3 == b / 3 ? 1 : 0
                                    : (a, b) -> random.nextInt(rarity) == 0 ? random.nextInt(least, 9) : 0);
                }
            }
            problem.jobs.add(job);
        }
        return problem;
    }

    private static BigDecimal[][] table(BigDecimal unit, IntBinaryOperator cell) {
        var table = new BigDecimal[STATES][STATES];
        for (int a = 0; a < STATES; a++) {
            for (int b = 0; b < STATES; b++) {
                table[a][b] = unit.multiply(BigDecimal.valueOf(cell.applyAsInt(a, b)));
            }
        }
        return table;
    }

    /** Without Timefold's help. */
    public HardMediumSoftBigDecimalScore recount() {
        var levels = new BigDecimal[] {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
        for (int level = 0; level < LEVELS; level++) {
            for (var job : jobs) {
                for (var other : jobs.subList(job.id, jobs.size())) {
                    levels[level] = levels[level].subtract(job.cost(level, other));
                }
            }
        }
        return HardMediumSoftBigDecimalScore.of(levels[0], levels[1], levels[2]);
    }

    /** Tries every solution, and leaves this one as it was. */
    public HardMediumSoftBigDecimalScore optimum() {
        return optimumFrom(0);
    }

    private HardMediumSoftBigDecimalScore optimumFrom(int index) {
        if (index == jobs.size()) {
            return recount();
        }
        var job = jobs.get(index);
        var before = Arrays.asList(job.slot, job.tool);
        var best = optimumFrom(index + 1);
        for (var slot : job.pinned ? List.<Integer>of() : job.slots) {
            for (var tool : Arrays.asList(0, 1, null)) {
                job.slot = slot;
                job.tool = tool;
                best = Collections.max(List.of(best, optimumFrom(index + 1)));
            }
        }
        job.slot = before.get(0);
        job.tool = before.get(1);
        return best;
    }
}

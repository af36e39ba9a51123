package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fuzzyconstruction.contract.MedleyRules.Kind;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/** Each constraint of a provider goes to the tables, or stays with Timefold. */
class SplitTest {
    private static final String ALL = "%d of %1$d constraints are on the tables".formatted(MedleyRules.COUNT);

    /** Against a score director of its own, which the plugin has never touched. Returns the line for the log. */
    private static String holdToTimefold(SolverConfig config, Medley problem, Random random) {
        var setup = new CountedAnnealing(config, problem, null, true);
        var judge = SolutionManager.<Medley, HardMediumSoftScore>create(SolverFactory.create(config));
        var free = setup.decisions.free();
        for (int move = 0; move < 60; move++) {
            for (int changes = random.nextInt(3); changes >= 0; changes--) {
                var decision = free.get(random.nextInt(free.size()));
                // Mostly among the first few, where entities meet.
                int index = random.nextInt(Math.min(decision.values().size(), random.nextInt(4) == 0 ? 100 : 8));
                setup.scorer.set(
                        decision,
                        decision.isOptional() && random.nextInt(4) == 0
                                ? null
                                : decision.values().get(index));
            }
            var believed = setup.scorer.score();
            assertThat(believed)
                    .isEqualByComparingTo(new ScoreLevels(judge.update(problem).toLevelNumbers(), 1));
            if (move % 20 == 0) {
                assertThat(setup.scorer.wholeScore()).isEqualByComparingTo(believed);
            }
        }
        return setup.found.account();
    }

    @Property(seed = "18", tries = 60, shrinking = ShrinkingMode.OFF)
    void tablesAndTheRestGiveTimefoldsScoreAfterEveryMove(@ForAll long seed) {
        var random = new Random(seed);
        var problem = Medley.random(random);
        problem.overrides = ConstraintWeightOverrides.of(
                Map.of("Rule 0", HardMediumSoftScore.ofSoft(7), "Rule 1", HardMediumSoftScore.ZERO));
        assertThat(holdToTimefold(MedleyRules.config("", seed, List.of(Kind.values())), problem, random))
                .contains(" of 5 constraints");
    }

    @Property(seed = "18", tries = 40, shrinking = ShrinkingMode.OFF)
    void constraintsOnOneEntityOrTwoAndCapacitiesAreAllLearnt(@ForAll long seed) {
        var random = new Random(seed);
        assertThat(holdToTimefold(MedleyRules.config("", seed, Kind.LEARNT), Medley.random(random), random))
                .startsWith(ALL);
    }

    @Property(seed = "18", tries = 10, shrinking = ShrinkingMode.OFF)
    void soAreThoseThatAskWhetherAnotherEntityExists(@ForAll long seed) {
        var random = new Random(seed);
        var problem = Medley.random(random);
        problem.jobs.forEach(job -> job.isPinned = false);
        assertThat(holdToTimefold(MedleyRules.config("", seed, List.of(Kind.ALONE)), problem, random))
                .startsWith(ALL);
    }
}

package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fuzzyconstruction.contract.MedleyRules.Kind;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.junit.jupiter.api.Test;

/** Each constraint of a provider goes to the tables, or stays with Timefold. */
class SplitScoreTest {
    static final String ALL = "%d of %1$d constraints are on the tables".formatted(MedleyRules.COUNT);

    /** Against a score director of its own, which the plugin has never touched. Returns the line for the log. */
    private static String holdToTimefold(SolverConfig config, Medley problem, Random random) {
        return holdToTimefold(new CountedAnnealing(config, problem, null, true), config, problem, random);
    }

    static String holdToTimefold(CountedAnnealing setup, SolverConfig config, Medley problem, Random random) {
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
            assertThat(believed).isEqualByComparingTo(levelsOf(judge.update(problem)));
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
        assertThat(holdToTimefold(MedleyRules.config("", seed, Kind.LEARNT), problem, random))
                .contains(" of 5 constraints");
    }

    @Property(seed = "18", tries = 40, shrinking = ShrinkingMode.OFF)
    void everyKindIsLearnt(@ForAll long seed) {
        var random = new Random(seed);
        assertThat(holdToTimefold(MedleyRules.config("", seed, Kind.LEARNT), Medley.random(random), random))
                .startsWith(ALL);
    }

    @Test
    void theLogNamesEachConstraintThatStaysWithTimefoldAndWhy() {
        var problem = Medley.random(new Random(1));
        problem.rooms = Stream.concat(problem.rooms.stream(), Stream.of(new Medley.Room(9, 0, -1, 0)))
                .toList();
        String log = Solvers.logOf(
                () -> new CountedAnnealing(MedleyRules.config("", 1, List.of(Kind.THROWING)), problem, null, true));
        assertThat(log.lines())
                .hasSize(MedleyRules.COUNT)
                .allMatch(
                        line -> line.matches(".*DEBUG.*The constraint \\(Rule \\d\\) stays with Timefold, because .*"));
        assertThat(log).contains("AssertionError: No such room");
    }

    @Test
    void aTermThatProvesWrongGoesBackToTimefoldAndTheOthersStay() {
        var problem = Medley.random(new Random(2));
        var config = MedleyRules.config("", 3, List.of(Kind.CAPACITY, Kind.EQUAL_PAIRS));
        var setup = new CountedAnnealing(config, problem, null, true);
        problem.jobs.forEach(job -> job.size += 20);
        setup.decisions.working().rebuild();
        var judge = SolutionManager.<Medley, HardMediumSoftScore>create(SolverFactory.create(config));

        String log = Solvers.logOf(
                () -> assertThat(setup.scorer.confirmedScore()).isEqualByComparingTo(levelsOf(judge.update(problem))));

        var split = setup.found.split().orElseThrow();
        assertThat(log).contains("has gone back to Timefold");
        assertThat(split.account()).matches("[1-5] of 6 .*");
        assertThat(split.score()).isEqualByComparingTo(levelsOf(judge.update(problem)));
    }

    private static ScoreLevels levelsOf(Score<?> score) {
        return new ScoreLevels(score.toLevelNumbers(), 1);
    }

    @Property(seed = "18", tries = 15, shrinking = ShrinkingMode.OFF)
    void theFirstFitOnTheTablesIsTimefolds(@ForAll long seed) {
        var config = MedleyRules.config("", seed, Kind.LEARNT);
        var builtIn = Solvers.solve(
                MedleyRules.config(
                        "<constructionHeuristic><queuedEntityPlacer><entitySelector id='job'><entityClass>%s</entityClass></entitySelector></queuedEntityPlacer></constructionHeuristic>"
                                .formatted(Medley.Job.class.getName()),
                        seed,
                        Kind.LEARNT),
                unassigned(seed));
        var problem = unassigned(seed);
        var setup = new CountedAnnealing(config, problem, null, true);

        new FirstFit(setup.scorer, setup.decisions).run();

        assertThat(setup.scorer.wholeScore()).isEqualByComparingTo(levelsOf(builtIn.score));
    }

    private static Medley unassigned(long seed) {
        var problem = Medley.random(new Random(seed));
        problem.jobs.stream().filter(job -> !job.isPinned).forEach(job -> {
            job.start = null;
            job.room = null;
            job.helper = null;
        });
        return problem;
    }
}

package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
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

    private static String holdToTimefold(SolverConfig config, Medley problem, Random random) {
        return new CountedAnnealing(config, problem, null, true).holdToTimefold(random);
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
    void aWaitingListIsCheckedWithoutFillingIt() {
        var problem = Medley.random(new Random(1));
        IntStream.range(problem.jobs.size(), 2000).forEach(id -> problem.addJob(id, new Random(id)));
        problem.jobs.forEach(job -> job.helper = null);
        var mostServed = new AtomicLong();
        problem.jobs.forEach(job -> job.onRead = () -> {
            if (job.helper != null) {
                mostServed.accumulateAndGet(
                        problem.jobs.stream()
                                .filter(other -> other.helper != null)
                                .count(),
                        Math::max);
            }
        });

        var setup = new CountedAnnealing(MedleyRules.config("", 1, List.of(Kind.CAPACITY)), problem, null, true);

        assertThat(setup.found.account()).startsWith(ALL);
        assertThat(mostServed.get()).isBetween(1L, 100L);
    }

    @Test
    void aTermThatProvesWrongGoesBackToTimefoldAndTheOthersStay() {
        var problem = Medley.random(new Random(2));
        var config = MedleyRules.config("", 3, List.of(Kind.CAPACITY, Kind.EQUAL_PAIRS));
        var setup = new CountedAnnealing(config, problem, null, true);
        problem.jobs.forEach(job -> job.size += 20);
        setup.decisions.working().rebuild();

        String log =
                Solvers.logOf(() -> assertThat(setup.scorer.confirmedScore()).isEqualByComparingTo(setup.freshScore()));

        var split = setup.found.split().orElseThrow();
        assertThat(log).contains("has gone back to Timefold");
        assertThat(split.account()).matches("[1-5] of 6 .*");
        assertThat(split.score()).isEqualByComparingTo(setup.freshScore());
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

        new FirstFit(setup.scorer, setup.decisions).run(List::of);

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

package org.fuzzyconstruction.contract;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solve;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Wherever and whenever Timefold's default construction has a result, the phase has one that is no worse. */
class GuaranteeTest {
    private static final long AMPLE_CALCULATIONS = 1500;
    private static final List<String> PHASES = List.of(
            fuzzy(),
            fuzzy(),
            fuzzy("repairAssigned", "false"),
            fuzzy("ordering", "SD+LD"),
            fuzzy("search", "adaptive", "passLimit", "5"),
            fuzzy("conflictModelClass", Workshop.LessonClashes.class.getName(), "passLimit", "5"));

    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void scoresNoWorseThanTheBuiltInHeuristicAtAnyStop(@ForAll long drawn) {
        var random = new SplittableRandom(drawn);
        long seed = random.nextLong();
        boolean isStopped = random.nextInt(4) > 0;
        long limit = isStopped ? 2 + (long) Math.pow(AMPLE_CALCULATIONS, random.nextDouble()) : AMPLE_CALCULATIONS;
        var builtIn = builtIn(seed, limit);
        var config = Workshop.drawn(seed).config(PHASES.get(random.nextInt(PHASES.size())));
        var ours = new AtomicReference<Workshop>();

        String log = Solvers.logOf(
                () -> ours.set(solveAsserted(isStopped ? limited(config, limit) : config, Workshop.drawn(seed))));

        assertThat(ours.get().isInitialised()).isTrue();
        assertThat(ours.get().recount()).isEqualTo(ours.get().score);
        builtIn.ifPresent(score -> assertThat(ours.get().score).isGreaterThanOrEqualTo(score));
        assertThat(log).doesNotContain("threw");
        if (!log.isEmpty() && !Workshop.drawn(seed).isInitialised()) {
            assertThat(log).contains("score (" + ours.get().score + ")");
        }
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void repairAssignedFalseLeavesEveryValueThatWasThere(@ForAll long seed) {
        var start = Workshop.drawn(seed);

        var solved = solveAsserted(start.config(fuzzy("repairAssigned", "false")), Workshop.drawn(seed));

        var before = values(start);
        var after = values(solved);
        assertThat(IntStream.range(0, before.size()))
                .allMatch(i -> before.get(i) == null || before.get(i).equals(after.get(i)));
    }

    private static List<Integer> values(Workshop workshop) {
        return Stream.of(
                        workshop.activities.stream().flatMap(it -> Stream.of(it.room, it.period())),
                        workshop.orders.stream().map(order -> order.slot),
                        workshop.lessons.stream().flatMap(it -> Stream.of(it.slot, it.assistant)))
                .flatMap(values -> values)
                .toList();
    }

    /** The score of the default construction, a phase for each class, unless it is stopped short of a solution. */
    private static Optional<HardSoftScore> builtIn(long seed, long limit) {
        String phases = Stream.of(
                        Workshop.Activity.class, Workshop.Leader.class, Workshop.Order.class, Workshop.Lesson.class)
                .map(type -> """
                        <constructionHeuristic><queuedEntityPlacer>
                          <entitySelector id="%s"><entityClass>%s</entityClass></entitySelector>
                        </queuedEntityPlacer></constructionHeuristic>""".formatted(type.getSimpleName(), type.getName()))
                .collect(joining());
        var problem = Workshop.drawn(seed);
        // Without assertions, which would use up its calculations.
        return Optional.of(solve(limited(problem.config(phases), limit), problem))
                .filter(Workshop::isInitialised)
                .map(Workshop::recount);
    }

    private static SolverConfig limited(SolverConfig config, long calculations) {
        return config.withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(calculations));
    }
}

package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearningTest {
    private static final String FIRST_FIT = "<constructionHeuristic/>";
    private static final String ANNEALING = annealingUntil(3000);

    private static final String KEMPE = """
            <localSearch>
              <termination><moveCountLimit>300</moveCountLimit></termination>
              <moveIteratorFactory>
                <moveIteratorFactoryClass>org.fuzzyconstruction.KempeChainMoveFactory</moveIteratorFactoryClass>
              </moveIteratorFactory>
            </localSearch>""";

    /** Timefold counts the moves of all phases. */
    private static String annealingUntil(int moves) {
        return Solvers.until(Solvers.termination("moveCountLimit", moves), Solvers.annealing());
    }

    /** A first fit leaves clashes in it. */
    private static Colours tight() {
        return Colours.planted(7, 40, 5, 0.35);
    }

    private static String logOf(SolverConfig config, Object problem) {
        return Solvers.logOf(() -> Solvers.solve(config, problem));
    }

    @Property(seed = "12", tries = 40, shrinking = ShrinkingMode.OFF)
    void aLevelOfACalculatorIsLearntIfItIsASumOverPairs(@ForAll long seed, @ForAll Pairs.Shape shape) {
        var problem = Pairs.random(new Random(seed), shape);
        var solved = new AtomicReference<Pairs>();
        String log = Solvers.logOf(() -> solved.set(Solvers.solve(Pairs.config(FIRST_FIT + ANNEALING), problem)));
        if (shape == Pairs.Shape.CAPACITIES) {
            assertThat(log).contains("1 of 2 constraints are on the tables");
            return;
        }
        assertThat(log)
                .contains("2 of 2 constraints are on the tables, with %d conflicts".formatted(problem.conflictCount()));
        var start = solved.get();
        if (start.score.isFeasible()) {
            long soft = start.score.softScore();
            var annealing = new CountedAnnealing(Pairs.config(""), start, null, true);
            double offset = annealing.tableCost() + soft;
            annealing.run(5000);
            assertThat(annealing.tableCost() + start.score.softScore()).isEqualTo(offset);
        }
    }

    @Property(seed = "12", tries = 40, shrinking = ShrinkingMode.OFF)
    void aLevelWithARuleOverThreeEntitiesStaysWithTimefold(@ForAll long seed, @ForAll Pairs.Shape shape) {
        var random = new Random(seed);
        var problem = Pairs.random(random, shape);
        int[] ids = random.ints(0, problem.events.size()).distinct().limit(3).toArray();
        problem.tables.triple = new Pairs.Triple(ids[0], ids[1], ids[2], random.nextBoolean());
        assertThat(logOf(Pairs.config(FIRST_FIT + ANNEALING), problem))
                .containsPattern("[01] of 2 constraints are on the tables");
    }

    @Test
    void constructionSearchesOnWhatItHasLearntUnlessThatIsOff() {
        assertThat(logOf(Colours.config(Solvers.fuzzy()), tight()))
                .contains("score (0hard", "search (adaptive)", "3 of 3 constraints");
        assertThat(logOf(Colours.config(Solvers.fuzzy("learning", "off")), tight()))
                .contains("search (none)", "learning is off");
        assertThatThrownBy(() -> Solvers.solve(Colours.config(Solvers.fuzzy("learning", "no")), tight()))
                .hasStackTraceContaining("[auto, off]");
    }

    public static class Counting implements EasyScoreCalculator<Pairs, HardSoftScore> {
        static final AtomicLong CALLS = new AtomicLong();
        static volatile Runnable onCall = () -> {};

        @Override
        public HardSoftScore calculateScore(Pairs solution) {
            CALLS.incrementAndGet();
            onCall.run();
            return new Pairs.Calculator().calculateScore(solution);
        }
    }

    private static Solver<Pairs> counting(String phases) {
        Counting.onCall = () -> {};
        Counting.CALLS.set(0);
        var config = Pairs.config(phases);
        config.getScoreDirectorFactoryConfig().setEasyScoreCalculatorClass(Counting.class);
        return SolverFactory.<Pairs>create(config).buildSolver();
    }

    @Test
    void learnsOnceInASolveAndAgainInTheNext() {
        var problem = Pairs.random(new Random(1), Pairs.Shape.PLAIN);
        counting(FIRST_FIT + ANNEALING).solve(problem);
        long once = Counting.CALLS.get();
        var solver = counting(FIRST_FIT + ANNEALING + annealingUntil(6000));
        solver.solve(problem);
        // Learning alone takes two thirds of that.
        assertThat(Counting.CALLS.get() - once).isBetween(1L, once / 3);
        Arrays.fill(problem.tables.weights[0], 0);
        Arrays.stream(problem.tables.weights).forEach(row -> row[0] = 0);
        assertThat(Solvers.logOf(() -> solver.solve(problem)))
                .contains("with %d conflicts".formatted(problem.conflictCount()));
    }

    @Test
    void learnsAgainAfterAProblemChange() {
        var problem = Pairs.random(new Random(1), Pairs.Shape.PLAIN);
        long conflicts = problem.conflictCount();
        int[] pair = IntStream.range(1, 12)
                .filter(other -> problem.tables.weights[0][other] == 0)
                .mapToObj(other -> new int[] {0, other})
                .findFirst()
                .orElseThrow();
        counting(FIRST_FIT + annealingUntil(50_000)).solve(problem);
        long lastCalls = Counting.CALLS.get() - 2;
        var solver = counting(FIRST_FIT + annealingUntil(50_000));
        Counting.onCall = () -> {
            if (Counting.CALLS.get() == lastCalls) {
                solver.addProblemChange((working, director) -> {
                    working.tables.weights[pair[0]][pair[1]] = 1;
                    working.tables.weights[pair[1]][pair[0]] = 1;
                });
            }
        };
        assertThat(Solvers.logOf(() -> solver.solve(problem)))
                .contains("with %d conflicts".formatted(conflicts), "with %d conflicts".formatted(conflicts + 1));
    }

    @Property(seed = "12", tries = 20, shrinking = ShrinkingMode.OFF)
    void aStopDuringLearningIsPromptAndLosesNothing(@ForAll @IntRange(min = 1, max = 2000) int delay) {
        var problem = Pairs.random(new Random(2), Pairs.Shape.ROOMS);
        var firstFit = counting(FIRST_FIT).solve(problem).score;
        long stop = Counting.CALLS.get() + delay;
        var solver = counting(FIRST_FIT + ANNEALING);
        Counting.onCall = () -> {
            if (Counting.CALLS.get() == stop) {
                solver.terminateEarly();
            }
        };
        assertThat(solver.solve(problem).score).isGreaterThanOrEqualTo(firstFit);
        assertThat(Counting.CALLS.get()).isLessThan(stop + 10);
    }

    /** A conflict model cannot say that teachers dislike changing rooms. */
    public static class WithRoomStability extends School.Rules {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var stability = factory.forEach(School.Lesson.class)
                    .groupBy(lesson -> lesson.teacher, ConstraintCollectors.countDistinct(lesson -> lesson.room))
                    .penalize(HardSoftScore.ONE_SOFT, (teacher, rooms) -> rooms)
                    .asConstraint("Room stability");
            return Stream.concat(Stream.of(super.defineConstraints(factory)), Stream.of(stability))
                    .toArray(Constraint[]::new);
        }
    }

    private static SolverConfig school(String phases) {
        var config = School.config(phases);
        config.getScoreDirectorFactoryConfig().setConstraintProviderClass(WithRoomStability.class);
        return config;
    }

    @Test
    void withOnlyTheHardLevelKnownTheScoreChooses() {
        var problem = School.planted(1, 12, 4);
        problem.lessons.forEach(lesson -> lesson.after = -1);
        assertThat(Solvers.logOf(() -> Solvers.solveAsserted(school(Solvers.fuzzy("ordering", "SD+LE")), problem)))
                .contains("score (0hard", "constraints are on the tables");
        assertThat(logOf(school(Solvers.fuzzy("search", "grid", "passLimit", "4")), problem))
                .contains("search (grid), passes (4)");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void phaseTwoGainsOnAModelThatIsLearntInPart(boolean anneals) {
        var start = Solvers.solve(School.config(Solvers.fuzzy()), School.planted(2, 8, 4));
        start.timeslots = IntStream.range(0, 12).boxed().toList();
        var before = SolutionManager.<School, HardSoftScore>create(SolverFactory.create(school("")))
                .update(start);
        var solved = new AtomicReference<School>();
        String phase = anneals ? annealingUntil(10_000) : Solvers.fuzzy() + KEMPE;
        assertThat(Solvers.logOf(() -> solved.set(Solvers.solveAsserted(school(phase), start))))
                .contains("constraints are on the tables");
        assertThat(solved.get().score).isGreaterThan(before);
    }

    @Test
    void withNothingLearntAMoveFactorySaysSoAndDoesNoHarm() {
        String off = KEMPE.replace(
                "</moveIteratorFactoryClass>",
                "</moveIteratorFactoryClass>"
                        + Solvers.properties("moveIteratorFactoryCustomProperties", "learning", "off"));
        var solved = new AtomicReference<Colours>();
        assertThat(Solvers.logOf(() -> solved.set(Solvers.solveAsserted(Colours.config(FIRST_FIT + off), tight()))))
                .contains("offers no moves");
        assertThat(solved.get().assignment())
                .isEqualTo(Solvers.solve(Colours.config(FIRST_FIT), tight()).assignment());
    }
}

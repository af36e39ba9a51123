package org.fuzzyconstruction.contract;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sum;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.logOf;
import static org.fuzzyconstruction.contract.Solvers.termination;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.contract.Medley.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user's code is asked, on which thread, and what it costs if that throws. */
class QuestionsTest {
    private static final int JOBS = 120;

    private static volatile IntConsumer onLoad;
    private static volatile boolean collectsLists;

    public static class Loads implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var loads = collectsLists
                    ? factory.forEach(Job.class)
                            .groupBy(job -> job.start, toList(job -> job.size))
                            .map((start, sizes) ->
                                    sizes.stream().mapToInt(size -> size).sum())
                    : factory.forEach(Job.class)
                            .groupBy(job -> job.start, sum(job -> job.size))
                            .map((start, load) -> load.intValue());
            return new Constraint[] {
                loads.penalize(HardMediumSoftScore.ONE_HARD, load -> {
                            onLoad.accept(load);
                            return Math.max(0, load - 60);
                        })
                        .asConstraint("Load"),
                factory.forEach(Job.class)
                        .penalize(HardMediumSoftScore.ONE_SOFT, job -> (job.start + job.id) % 7)
                        .asConstraint("Wish")
            };
        }
    }

    private static SolverConfig config(String phases) {
        return Solvers.config(termination("moveCountLimit", 20_000) + phases)
                .withSolutionClass(Medley.class)
                .withEntityClasses(Job.class, Medley.Pause.class)
                .withConstraintProviderClass(Loads.class);
    }

    /** A tenth of the load is at each start, and that is some 42. */
    private static Medley spread() {
        var random = new Random(1);
        var problem = Medley.random(random);
        problem.starts = IntStream.range(0, 10).boxed().toList();
        problem.jobs.clear();
        problem.pauses.clear();
        for (int id = 0; id < JOBS; id++) {
            var job = problem.addJob(id, random);
            job.start = id % 10;
            job.helper = "a";
        }
        return problem;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noLoadIsAskedAboutThatIsFarBeyondAnyPlans(boolean lists) {
        collectsLists = lists;
        var most = new AtomicInteger();
        onLoad = load -> most.accumulateAndGet(load, Math::max);
        var problem = spread();

        String log = logOf(() -> Solvers.solve(config(annealing()), problem));

        assertThat(log).contains("2 of 2 constraints");
        assertThat(most.get())
                .isBetween(50, problem.jobs.stream().mapToInt(job -> job.size).sum() / 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anErrorOnAQuestionCostsThatConstraintItsTableAndNothingElse(boolean lists) {
        collectsLists = lists;
        onLoad = load -> {};
        var setup = new CountedAnnealing(config(""), spread(), null, true);
        var isFirst = new AtomicInteger(1);
        onLoad = load -> {
            if (load > 100 && isFirst.getAndSet(0) == 1) {
                throw new AssertionError("No plan has that.");
            }
        };

        String log = logOf(() -> setup.decisions.free().stream()
                .filter(decision -> decision.variable().name().equals("start"))
                .limit(40)
                .forEach(decision -> {
                    setup.scorer.set(decision, 0);
                    assertThat(setup.scorer.score()).isEqualByComparingTo(setup.freshScore());
                }));

        assertThat(setup.holdToTimefold(new Random(1))).startsWith("1 of 2 constraints");

        assertThat(log)
                .contains(
                        "(Load) has gone back to Timefold, because it threw (java.lang.AssertionError: No plan has that.)");
    }

    @Test
    void aRuleThatThrowsInAWalkGoesBackToTimefoldAndTheSolveEndsWell() {
        collectsLists = true;
        onLoad = load -> assertThat(new Throwable().getStackTrace())
                .noneMatch(frame -> frame.getClassName().endsWith(".Walk"));
        var solved = new AtomicReference<Medley>();

        String log = logOf(() -> solved.set(Solvers.solve(config(annealing()), spread())));

        assertThat(log).contains("2 of 2 constraints", "(Load) has gone back to Timefold");
        assertThat(solved.get().score.isFeasible()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyTheSolversThreadAsksAndSeveralThreadsRepeatTheirResult(boolean lists) {
        collectsLists = lists;
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        onLoad = load -> threads.add(Thread.currentThread());
        var config = config(annealing("threadCount", "3"));

        var first = Solvers.solve(config, spread());
        var second = Solvers.solve(config, spread());

        assertThat(threads).containsExactly(Thread.currentThread());
        assertThat(first.jobs.stream().map(job -> job.start))
                .isEqualTo(second.jobs.stream().map(job -> job.start).toList());
    }

    /** None can be learnt, because each throws at one position of one job. */
    public static class SlowAndQuick implements ConstraintProvider {
        static WorkClock clock;
        static String slow;

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return Stream.of("First", "Second", "Third")
                    .map(name -> factory.forEach(Job.class)
                            .penalize(HardMediumSoftScore.ONE_SOFT, job -> {
                                clock.pass(name.equals(slow) ? 1_000_000 : 1000);
                                if (job.id == 0 && job.start == 9 && job.room.id() == 0 && job.helper.equals("ccc")) {
                                    throw new IllegalStateException("Not there.");
                                }
                                return job.start + job.room.id() + job.helper.length();
                            })
                            .asConstraint(name))
                    .toArray(Constraint[]::new);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"First", "Second", "Third"})
    void oneLineNamesTheConstraintThatCostsTimefoldTheMostTime(String slow) {
        var config = config(annealing()).withConstraintProviderClass(SlowAndQuick.class);
        config.setTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L));
        SlowAndQuick.clock = (WorkClock) config.getClock();
        SlowAndQuick.slow = slow;

        String log = logOf(() -> Solvers.solve(config, spread()));

        assertThat(log.lines().filter(line -> line.contains("costs the most time")))
                .singleElement()
                .asString()
                .contains("INFO", "(" + slow + ")", "because it threw (java.lang.IllegalStateException");
    }

    @Test
    void whatWasLearntDoesNotKeepTheSolveAlive() {
        var problem = Medley.random(new Random(3));
        var rooms = new WeakReference<>(problem.rooms.get(0));
        var config = MedleyRules.config(termination("moveCountLimit", 5000) + annealing(), 3, MedleyRules.Kind.LEARNT);
        assertThat(logOf(solving(config, problem))).contains(SplitScoreTest.ALL);
        problem = null;

        for (int tries = 0; tries < 10 && rooms.get() != null; tries++) {
            System.gc();
            // The states of earlier solves are dropped when another starts.
            Solvers.solve(config, Medley.random(new Random(4)));
        }

        assertThat(rooms.get()).isNull();
    }

    public static class Watching implements ConstraintProvider {
        static final Set<Job> SEEN = Collections.newSetFromMap(new WeakHashMap<>());

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Job.class)
                        .penalize(HardMediumSoftScore.ONE_SOFT, job -> {
                            SEEN.add(job);
                            return job.start;
                        })
                        .asConstraint("Early")
            };
        }
    }

    @Test
    void whatWasLearntGivesWayWhenMemoryRunsShort() {
        long moreThanFits = Runtime.getRuntime().maxMemory() / Long.BYTES + 1;
        assumeThat(moreThanFits).isLessThan(Integer.MAX_VALUE - 8);
        var config = config(annealing()).withConstraintProviderClass(Watching.class);
        var solver = SolverFactory.<Medley>create(config).buildSolver();
        assertThat(logOf(() -> solver.solve(spread()))).contains("1 of 1 constraints");

        assertThatThrownBy(() -> Arrays.fill(new long[(int) moreThanFits], 1)).isInstanceOf(OutOfMemoryError.class);

        assertThat(List.copyOf(Watching.SEEN)).as("the working solution's").hasSize(JOBS);
        Reference.reachabilityFence(solver);
    }

    private static Runnable solving(SolverConfig config, Medley problem) {
        return () -> Solvers.solve(config, problem);
    }
}

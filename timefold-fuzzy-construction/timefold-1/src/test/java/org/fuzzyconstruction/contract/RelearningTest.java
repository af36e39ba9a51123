package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.change.ProblemChange;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fuzzyconstruction.contract.MedleyRules.Kind;
import org.fuzzyconstruction.internal.host.Change;
import org.junit.jupiter.api.Test;

/** After a problem change, constraint streams are asked only about what it touched. */
class RelearningTest {
    private static final List<Kind> KINDS = List.of(Kind.PAIRS, Kind.CAPACITY, Kind.ALONE);

    private static Change change(Medley problem, int newId, Random random) {
        var job = problem.jobs.get(random.nextInt(problem.jobs.size()));
        switch (random.nextInt(6)) {
            case 0 -> job.length = 1 + job.length % 3;
            case 1 -> job.size += 3;
            case 2 -> job.isPinned = !job.isPinned;
            case 3 -> {
                problem.jobs.remove(job);
                return new Change(job, Change.Kind.REMOVED);
            }
            case 4 -> {
                problem.ties.add(new Medley.Tie(job.id, problem.jobs.get(0).id, newId));
                return new Change(problem.ties.get(problem.ties.size() - 1), Change.Kind.ADDED);
            }
            default -> {
                return new Change(problem.addJob(newId, random), Change.Kind.ADDED);
            }
        }
        return new Change(job, Change.Kind.EDITED);
    }

    @Property(seed = "17", tries = 20, shrinking = ShrinkingMode.OFF)
    void theTablesGiveTimefoldsScoreAfterAnyChange(@ForAll long seed) {
        var random = new Random(seed);
        var problem = Medley.random(random);
        var config = MedleyRules.config("", seed, Kind.LEARNT);
        var setup = new CountedAnnealing(config, problem, null, true);
        for (int id = 100; id < 104; id++) {
            setup.restart(List.of(change(problem, id, random)));
            assertThat(SplitTest.holdToTimefold(setup, config, problem, random)).startsWith(SplitTest.ALL);
        }
    }

    private static Medley large(Runnable onRead) {
        var problem = Medley.random(new Random(1));
        var random = new Random(2);
        IntStream.range(100, 200).forEach(id -> problem.addJob(id, random));
        problem.jobs.forEach(job -> {
            job.isPinned = false;
            job.onRead = onRead;
        });
        return problem;
    }

    @Test
    void whatAChangeHasDoneInSilenceIsLearntOnceTheCheckFails() {
        var problem = large(() -> {});
        var config = MedleyRules.config("", 1, KINDS);
        var setup = new CountedAnnealing(config, problem, null, true);
        problem.jobs.forEach(job -> job.size += job.id % 3);

        setup.restart(List.of(new Change(problem.jobs.get(0), Change.Kind.EDITED)));

        assertThat(SplitTest.holdToTimefold(setup, config, problem, new Random(1)))
                .startsWith(SplitTest.ALL);
    }

    /** Of the calls to the user's code in a whole solve, those that a change at its end adds. */
    private static double costOf(ProblemChange<Medley> change) {
        var solver = SolverFactory.<Medley>create(
                        MedleyRules.config(Solvers.termination("moveCountLimit", 5000) + Solvers.annealing(), 1, KINDS))
                .buildSolver();
        var reads = new AtomicLong();
        solver.solve(large(reads::incrementAndGet));
        long first = reads.getAndSet(0);
        String log = Solvers.logOf(() -> solver.solve(large(() -> {
            if (reads.incrementAndGet() == first) {
                solver.addProblemChange(change);
            }
        })));
        assertThat(log.split(SplitTest.ALL)).hasSize(3);
        return (double) (reads.get() - first) / first;
    }

    @Test
    void anEntityThatIsAddedOrEditedCostsAFractionOfLearning() {
        assertThat(costOf((problem, director) -> {
                    director.addEntity(problem.addJob(500, new Random(3)), job -> {});
                    director.changeProblemProperty(problem.jobs.get(7), job -> job.length++);
                }))
                .isLessThan(0.2);
    }

    @Test
    void aChangeThatTellsTimefoldNothingIsLearntInFull() {
        assertThat(costOf((problem, director) -> problem.jobs.get(7).length++)).isGreaterThan(0.5);
    }
}

package org.fuzzyconstruction.contract.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.termination;
import static org.fuzzyconstruction.contract.lists.ErrandRule.CAPACITY;
import static org.fuzzyconstruction.contract.lists.ErrandRule.DISTANCE;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.ArrayList;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fuzzyconstruction.contract.Solvers;
import org.fuzzyconstruction.contract.WorkClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeds, events, stops, problem changes and code that throws, with the plugin's phases on lists. */
class ListsInAnApplicationTest {
    private static final String PHASES = fuzzy() + annealing() + "<localSearch/>";
    private static final String PLUGIN = termination("moveCountLimit", 30_000) + PHASES;

    private static Errands problem() {
        return Errands.of(1, 60, 6, Courier.Pinnable::new, CAPACITY, DISTANCE);
    }

    private static Solver<Errands> solverFor(Errands problem, String xml) {
        return SolverFactory.<Errands>create(problem.config(xml)).buildSolver();
    }

    private static Errands solve(String xml) {
        return solverFor(problem(), xml).solve(problem());
    }

    @Test
    void itEndsBetterThanTheDefaultPhasesAfterAsManyMoves() {
        assertThat(solve(PLUGIN).score).isGreaterThan(solve(termination("moveCountLimit", 30_000)).score);
    }

    @Test
    void theSeedFixesTheResult() {
        String limit = termination("moveCountLimit", 3000) + PHASES;
        var first = solve("<randomSeed>1</randomSeed>" + limit).lists();

        assertThat(solve("<randomSeed>1</randomSeed>" + limit).lists()).isEqualTo(first);
        assertThat(solve("<randomSeed>2</randomSeed>" + limit).lists()).isNotEqualTo(first);
    }

    @Test
    void eachEventIsAWholeSolutionAndBetterThanTheLast() {
        var solver = solverFor(problem(), PLUGIN);
        var heard = new ArrayList<Errands>();
        var phases = new ArrayList<Integer>();
        solver.addEventListener(event -> {
            heard.add(event.getNewBestSolution());
            phases.add(event.getProducerId().phaseIndex().orElse(-1));
        });

        solver.solve(problem());

        heard.forEach(solution -> DrawnListsTest.assertKeepsTo(problem(), solution));
        assertThat(heard.stream().map(solution -> solution.score).toList()).isSorted();
        assertThat(phases).contains(0, 1);
    }

    @Test
    void aTimeLimitIsKeptOnTheSolversClock() {
        var config = problem().config(termination("millisecondsSpentLimit", 300) + PHASES);

        Solvers.solve(config, problem());

        assertThat(((WorkClock) config.getClock()).seconds()).isBetween(0.3, 0.31);
    }

    /** In the first fit, in learning, in the pass and in annealing. */
    @ParameterizedTest
    @ValueSource(ints = {10, 1000, 2300, 3000, 5000, 9000, 15_000})
    void aStopLeavesAWholeSolutionAfterNextToNoCalculations(int moment) {
        var problem = problem();
        problem.scores = ErrandScores.EASY;
        var solver = solverFor(problem, termination("moveCountLimit", 10_000_000) + PHASES);
        var calculations = new AtomicLong();
        problem.couriers.get(0).onScore = courier -> {
            if (calculations.incrementAndGet() == moment) {
                solver.terminateEarly();
            }
        };

        DrawnListsTest.assertKeepsTo(problem(), solver.solve(problem));
        assertThat(calculations.get()).isBetween((long) moment, moment + 5L);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 3000, 7000})
    void problemChangesBringInElementsAndAlterLoads(int moment) {
        var problem = problem();
        problem.scores = ErrandScores.EASY;
        var late = problem.errands.remove(59);
        var solver = solverFor(problem, PLUGIN);
        var calculations = new AtomicLong();
        problem.couriers.get(0).onScore = courier -> {
            if (calculations.incrementAndGet() == moment) {
                solver.addProblemChange((plan, director) -> {
                    plan.errands = new ArrayList<>(plan.errands);
                    director.addProblemFact(late, plan.errands::add);
                    plan.couriers.get(0).capacity -= 10;
                    plan.couriers.get(1).capacity += 10;
                });
            }
        };

        var solved = solver.solve(problem);

        DrawnListsTest.assertKeepsTo(problem(), solved);
        assertThat(solved.assigned()).contains(late);
        assertThat(solved.score.isFeasible()).isTrue();
    }

    /** The default construction never makes a list so long, but a probe for the capacity does. */
    @ParameterizedTest
    @EnumSource
    void codeThatThrowsOnAProbeCostsOnlyTheTables(ErrandScores scores) {
        var problem = problem();
        problem.scores = scores;
        problem.couriers.forEach(own -> own.onScore = courier -> {
            if (courier.errands().size() > 23) {
                throw new IndexOutOfBoundsException("Too long a list");
            }
        });
        var builtIn = Solvers.solve(problem.config("<constructionHeuristic/>"), problem);
        var solved = new AtomicReference<Errands>();

        String log = Solvers.logOf(() -> solved.set(Solvers.solveAsserted(
                problem.config(termination("moveCountLimit", 20_000) + fuzzy() + annealing()), problem)));

        DrawnListsTest.assertKeepsTo(problem(), solved.get());
        assertThat(solved.get().score).isGreaterThan(builtIn.score);
        assertThat(log).contains("nothing was learnt of the lists, because the model threw");
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void codeThatThrowsOnceAfterTheFirstFitLeavesASoundSolution(@ForAll long seed) {
        var problem = Errands.drawn(seed, 14, 4);
        var calls = new AtomicLong();
        problem.couriers.forEach(own -> own.onScore = courier -> calls.incrementAndGet());
        var builtIn = Solvers.solve(problem.config(DrawnListsTest.builtInFor(problem)), problem);
        long moment = 3 * calls.get() + new SplittableRandom(seed).nextLong(30 * calls.get() + 1);
        var solver = solverFor(problem, termination("moveCountLimit", 3000) + fuzzy() + annealing());
        problem.couriers.forEach(own -> own.onScore = courier -> {
            if (calls.incrementAndGet() >= moment && isAskedByThePlugin()) {
                calls.set(Long.MIN_VALUE);
                throw new IllegalStateException("Once");
            }
        });

        var solved = solver.solve(problem);

        DrawnListsTest.assertKeepsTo(Errands.drawn(seed, 14, 4), solved);
        assertThat(solved.score).isGreaterThanOrEqualTo(builtIn.score);
    }

    /** Timefold's own calculations, as for an event, would end the solve. */
    private static boolean isAskedByThePlugin() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(".Walk")
                        || frame.getClassName().endsWith(".ListBuilder")
                        || frame.getClassName().endsWith(".Probes")));
    }

    @Test
    void listsThatCameAssignedAreLeftToALocalSearchWithoutAChangeMove() {
        var start = Solvers.solve(problem().config("<constructionHeuristic/>"), problem());
        String swapsOnly = "<localSearch>" + termination("stepCountLimit", 0) + "<listSwapMoveSelector/></localSearch>";

        assertThat(solverFor(start, fuzzy() + annealing() + swapsOnly)
                        .solve(start)
                        .lists())
                .isEqualTo(start.lists());
        assertThat(solverFor(start, PLUGIN).solve(start).score).isGreaterThan(start.score);
        String stretches = termination("moveCountLimit", 5000)
                + fuzzy()
                + annealing()
                + swapsOnly.replace("listSwap", "subListChange");
        assertThat(solverFor(start, stretches).solve(start).score).isGreaterThan(start.score);
    }
}

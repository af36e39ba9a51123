package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Annealing on models of every shape, and with tables that say too little or the wrong thing. */
class AnnealingTest {
    private static Tasks allInSlotZero(Tasks plan) {
        plan.tasks.forEach(task -> {
            task.slot = 0;
            task.mode = 0;
        });
        return plan;
    }

    /** Vertex i has colour 1 + i % 8, which is feasible and has plenty of adjacent colours. */
    private static Colours coloured() {
        var problem = Colours.planted(6, 32, 8, 0.2);
        problem.vertices.forEach(vertex -> vertex.colour = 1 + vertex.id % 8);
        return problem;
    }

    @Property(seed = "16", tries = 30, maxDiscardRatio = 1, shrinking = ShrinkingMode.OFF)
    void anyModelKeepsItsPinsAndRangesAndGetsNoWorse(@ForAll long seed, @ForAll boolean hasModel) {
        var drawn = Workshop.drawn(seed);
        var start = Solvers.solve(drawn.config(Solvers.fuzzy()), drawn);
        String phase = hasModel ? annealing("conflictModelClass", Workshop.LessonClashes.class.getName()) : annealing();
        var solver = (DefaultSolver<Workshop>)
                SolverFactory.<Workshop>create(start.config(Solvers.termination("moveCountLimit", 300) + phase)
                                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                        .buildSolver();
        var solved = solver.solve(start);
        Assume.that(solver.getMoveEvaluationCount() > 0);

        assertThat(solved.isInitialised()).isTrue();
        assertThat(solved.score).isEqualTo(solved.recount()).isGreaterThanOrEqualTo(start.score);
        assertThat(solved.orders).allMatch(order -> order.slot == null || order.window.contains(order.slot));
        for (int i = 0; i < start.activities.size(); i++) {
            var before = start.activities.get(i);
            var after = solved.activities.get(i);
            assertThat(!before.pinned
                            || (before.room.equals(after.room)
                                    && before.period().equals(after.period())))
                    .isTrue();
        }
    }

    /** Only two plans are feasible, and they differ in the last 18 of 30 tasks. */
    @Test
    void twoValuesTradeAStretchOfTheirEntities() {
        var plan = allInSlotZero(Tasks.of(30, 2, tasks -> {
            String slots = tasks.stream().map(task -> "" + task.slot).collect(Collectors.joining());
            boolean isTraded = slots.equals("01".repeat(6) + "10".repeat(9));
            return HardSoftScore.of(isTraded || slots.equals("01".repeat(15)) ? 0 : -1, isTraded ? 0 : -1);
        }));
        plan.tasks.forEach(task -> task.slot = task.number % 2);

        var solved = Solvers.solve(
                Tasks.config(Solvers.termination("moveCountLimit", 50_000) + annealing("learning", "off")), plan);

        assertThat(solved.score).isEqualTo(HardSoftScore.ZERO);
    }

    /** Every change of one or two tasks makes the start worse. */
    @Test
    void leavesALocalOptimumOfTheHardLevel() {
        var plan = allInSlotZero(Tasks.of(4, 5, tasks -> {
            long home =
                    tasks.stream().filter(task -> task.slot == task.number + 1).count();
            long moved = tasks.stream().filter(task -> task.slot != 0).count();
            return HardSoftScore.ofHard(home == 4 ? 0 : home == 3 ? -1 : moved == 0 ? -2 : -3);
        }));
        new CountedAnnealing(Tasks.config(""), plan, null, true).run(30_000);
        assertThat(plan.score).isEqualTo(HardSoftScore.ZERO);
    }

    @Test
    void changesSeveralVariablesAtOnce() {
        var plan = allInSlotZero(Tasks.of(
                        10,
                        4,
                        tasks -> HardSoftScore.of(
                                -(int) tasks.stream()
                                        .filter(task -> !task.slot.equals(task.mode))
                                        .count(),
                                tasks.stream()
                                        .mapToInt(task -> task.slot == task.number % 4 ? 1 : 0)
                                        .sum()))
                .withModes(4));
        new CountedAnnealing(Tasks.config(""), plan, null, false).run(5000);
        assertThat(plan.score).isEqualTo(HardSoftScore.ofSoft(10));
    }

    @Test
    void assignsWhatIsMissingFirst() {
        var solved =
                Solvers.solveAsserted(Colours.config(annealing("secondsLimit", "0")), Colours.planted(1, 10, 5, 0.2));
        assertThat(solved.assignment()).doesNotContainNull();
    }

    /** It takes adjacent colours for free and distant ones for dear, so the score undoes all that the tables gain. */
    public static class Misleading extends Colours.Graph {
        @Override
        public int pairCost(Colours solution, Integer a, Integer b) {
            return Math.abs(a - b);
        }
    }

    @Test
    void aMisleadingModelIsOverruledByTheScore() {
        var problem = coloured();
        new CountedAnnealing(Colours.config(""), problem, new Misleading(), true).run(20_000);
        assertThat(problem.score).isEqualTo(HardSoftScore.ZERO);
    }

    @Test
    void aModelThatOmitsAHardRuleStillGainsAndBreaksNone() {
        var problem = coloured();
        problem.vertices.forEach(vertex -> vertex.bannedColour = 1 + (vertex.id + 3) % 8);
        new CountedAnnealing(Colours.config(""), problem, new Colours.Graph(), true).run(40_000);
        assertThat(problem.score).isEqualTo(HardSoftScore.ZERO);
    }

    @Test
    void clashesAtTheStartAreRemoved() {
        var problem = coloured();
        problem.vertices.forEach(vertex -> vertex.colour = 1);
        new CountedAnnealing(Colours.config(""), problem, new Colours.Graph(), true).run(20_000);
        assertThat(problem.score).isEqualTo(HardSoftScore.ZERO);
    }

    @Test
    void endsWhenNothingIsLeftToGain() {
        String phase = annealing("conflictModelClass", Colours.Graph.class.getName(), "secondsLimit", "10");
        var config = Colours.config(phase);
        assertThat(Solvers.solve(config, coloured()).score).isEqualTo(HardSoftScore.ZERO);
        assertThat(((WorkClock) config.getClock()).seconds()).isLessThan(1);
    }

    private static HardSoftScore spread(List<Tasks.Task> tasks) {
        return HardSoftScore.ofSoft(-Tasks.repeats(tasks, task -> task.slot));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 50, 500})
    void aStopIsPromptAndKeepsTheBestSoFar(int calculations) {
        var solver = SolverFactory.<Tasks>create(Tasks.config(annealing("learning", "off", "secondsLimit", "1000")))
                .buildSolver();
        var seen = new ArrayList<HardSoftScore>();
        var plan = allInSlotZero(Tasks.of(30, 30, tasks -> {
            seen.add(spread(tasks));
            if (seen.size() == calculations) {
                solver.terminateEarly();
            }
            return spread(tasks);
        }));
        assertThat(solver.solve(plan).score).isEqualTo(Collections.max(seen));
        assertThat(seen).hasSizeLessThan(calculations + 10);
    }

    @Test
    void anExceptionFromTheModelEndsThePhaseWithTheBestSoFar() {
        var seen = new ArrayList<HardSoftScore>();
        var plan = allInSlotZero(Tasks.of(30, 30, tasks -> {
            if (spread(tasks).softScore() > -20) {
                throw new IllegalStateException("Too spread out");
            }
            seen.add(spread(tasks));
            return spread(tasks);
        }));
        var config = Tasks.config(annealing("learning", "off", "secondsLimit", "1000"));
        assertThat(Solvers.logOf(() ->
                        assertThat(Solvers.solveAsserted(config, plan).score).isEqualTo(Collections.max(seen))))
                .contains("Too spread out");
    }
}

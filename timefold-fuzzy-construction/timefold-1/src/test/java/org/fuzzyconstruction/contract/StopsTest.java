package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solve;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StopsTest {
    /** Every task is cheapest in slot 0, where a first fit puts it. */
    private static HardSoftScore early(List<Tasks.Task> tasks) {
        return HardSoftScore.ofSoft(-tasks.stream().mapToInt(task -> task.slot).sum());
    }

    @Test
    void aPhaseCutShortSaysHowManyEntitiesItDealtOut() {
        var solver = SolverFactory.<Tasks>create(Tasks.config(fuzzy())).buildSolver();
        var plan = Tasks.of(20, 10, null);
        plan.rules = tasks -> {
            // The start takes one calculation, and each task ten.
            if (plan.calculations.get() == 51) {
                solver.terminateEarly();
            }
            return early(tasks);
        };

        String log = Solvers.logOf(
                () -> assertThat(solver.solve(plan).tasks).allMatch(task -> task.slot != null && task.mode != null));

        assertThat(log).contains("WARN", "dealt out values to 15 entities");
    }

    /** The calculation under way, one of the phase's to judge what it leaves, and Timefold's own. */
    @ParameterizedTest
    @ValueSource(ints = {3, 200, 470, 500, 700, 1000, 1500, 2500, 4000})
    void anInterruptIsFollowedByNextToNoCalculations(int moment) {
        var plan = Tasks.of(23, 20, null);
        plan.rules = tasks -> {
            if (plan.calculations.get() == moment) {
                Thread.currentThread().interrupt();
            }
            return HardSoftScore.ofHard(-Tasks.repeats(tasks, task -> task.slot));
        };

        var solved = solve(Tasks.config(fuzzy()).withEnvironmentMode(EnvironmentMode.NO_ASSERT), plan);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(plan.calculations.get()).isBetween((long) moment, moment + 2L);
        assertThat(solved.tasks).allMatch(task -> task.slot != null);
    }

    @Test
    void noValuesAreDealtOutForAProblemChange() {
        var solver = SolverFactory.<Tasks>create(Tasks.config(fuzzy("repairAssigned", "false")))
                .buildSolver();
        var plan = Tasks.of(30, 10, null);
        plan.tasks.get(29).slot = 7;
        plan.tasks.get(29).mode = 0;
        plan.rules = tasks -> {
            if (plan.calculations.get() == 50 || plan.calculations.get() == 100) {
                solver.addProblemChange((working, director) -> {
                    working.tasks = new ArrayList<>(working.tasks);
                    director.addEntity(new Tasks.Task(), task -> working.tasks.add(0, task));
                });
            }
            return early(tasks);
        };

        var solved = solver.solve(plan);

        assertThat(solved.tasks).hasSize(32);
        assertThat(solved.score).isEqualTo(HardSoftScore.ofSoft(-7));
    }

    /** Timefold starts again from its best solution, and with dealt values that could be one from which the first fit was less far. */
    @Test
    void aFirstFitThatChangesKeepInterruptingGoesOnWhereItWas() {
        var solver = SolverFactory.<Tasks>create(Tasks.config(fuzzy())).buildSolver();
        var plan = Tasks.of(30, 10, null);
        var assignedAtChanges = new ArrayList<Long>();
        plan.rules = tasks -> {
            if (plan.calculations.get() % 40 == 0 && plan.calculations.get() <= 200) {
                solver.addProblemChange((working, director) -> assignedAtChanges.add(
                        working.tasks.stream().filter(task -> task.slot != null).count()));
            }
            return early(tasks);
        };

        assertThat(solver.solve(plan).score).isEqualTo(HardSoftScore.ZERO);
        assertThat(assignedAtChanges)
                .hasSize(5)
                .isSorted()
                .doesNotHaveDuplicates()
                .doesNotContain(30L);
    }
}

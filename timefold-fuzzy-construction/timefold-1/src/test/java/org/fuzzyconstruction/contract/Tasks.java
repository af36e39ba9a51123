package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A model without planning ids, whose score each test writes for itself and whose calculations are counted. */
@PlanningSolution
public class Tasks {
    @ValueRangeProvider(id = "slots")
    public List<Integer> slots;

    @ValueRangeProvider(id = "modes")
    public List<Integer> modes = List.of(0);

    @PlanningEntityCollectionProperty
    public List<Task> tasks = new ArrayList<>();

    @PlanningScore
    public HardSoftScore score;

    public Function<List<Task>, HardSoftScore> rules;
    public AtomicLong calculations = new AtomicLong();

    public interface Sized {
        default int getSize() {
            return 3;
        }
    }

    @PlanningEntity
    public static class Task implements Sized {
        public int number;

        @PlanningVariable(valueRangeProviderRefs = "slots")
        public Integer slot;

        @PlanningVariable(valueRangeProviderRefs = "modes", comparatorClass = Workshop.Descending.class)
        public Integer mode;
    }

    /** Like a constraint stream, it shows the rules only the tasks that have all their values. */
    public static class Calculator implements EasyScoreCalculator<Tasks, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Tasks plan) {
            plan.calculations.incrementAndGet();
            return plan.rules.apply(plan.tasks.stream()
                    .filter(task -> task.slot != null && task.mode != null)
                    .toList());
        }
    }

    static Tasks of(int taskCount, int slotCount, Function<List<Task>, HardSoftScore> rules) {
        var plan = new Tasks();
        plan.slots = IntStream.range(0, slotCount).boxed().toList();
        plan.rules = rules;
        for (int number = 0; number < taskCount; number++) {
            var task = new Task();
            task.number = number;
            plan.tasks.add(task);
        }
        return plan;
    }

    Tasks withModes(int count) {
        modes = IntStream.range(0, count).boxed().toList();
        return this;
    }

    /** The tasks beyond the first that have one key. */
    static int repeats(List<Task> tasks, Function<Task, Object> key) {
        return tasks.size() - (int) tasks.stream().map(key).distinct().count();
    }

    static SolverConfig config(String phases) {
        return config(phases, "ANY");
    }

    static SolverConfig config(String phases, String trend) {
        return Solvers.config(phases)
                .withSolutionClass(Tasks.class)
                .withEntityClasses(Task.class)
                .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                        .withEasyScoreCalculatorClass(Calculator.class)
                        .withInitializingScoreTrend(trend));
    }
}

package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** A solver on tasks that should be spread out, with all that an application would hear from it. */
final class Watched {
    /** The plugin's phases. */
    static final String PLUGIN = Solvers.fuzzy() + Solvers.annealing() + "<localSearch/>";

    private static final long NANOS_PER_CALCULATION = 50_000;

    final Solver<Tasks> solver;
    final WorkClock clock;
    final List<Event> events = new ArrayList<>();
    /** Runs at each score calculation, with its number. */
    LongConsumer onCalculation = number -> {};

    long calculations;

    record Event(int phase, long calculations, HardSoftScore score) {}

    Watched(String xml) {
        var config = Tasks.config(xml);
        clock = (WorkClock) config.getClock();
        solver = SolverFactory.<Tasks>create(config).buildSolver();
        solver.addEventListener(event -> events.add(new Event(
                event.getProducerId().phaseIndex().orElse(-1), calculations, event.getNewBestSolution().score)));
    }

    /** Linked tasks may not share a slot, and cost their weight in neighbouring ones. */
    Tasks solve(int taskCount, int slotCount) {
        var random = new Random(1);
        int[][] links = IntStream.range(0, 4 * taskCount)
                .mapToObj(
                        link -> new int[] {random.nextInt(taskCount), random.nextInt(taskCount), 1 + random.nextInt(9)})
                .filter(link -> link[0] != link[1])
                .toArray(int[][]::new);
        return solver.solve(Tasks.of(taskCount, slotCount, tasks -> {
            clock.pass(NANOS_PER_CALCULATION);
            onCalculation.accept(++calculations);
            var slots = new Integer[taskCount + 100];
            tasks.forEach(task -> slots[task.number] = task.slot);
            int hard = 0;
            int soft = 0;
            for (int[] link : links) {
                int gap = slots[link[0]] == null || slots[link[1]] == null
                        ? -1
                        : Math.abs(slots[link[0]] - slots[link[1]]);
                hard -= gap == 0 ? 1 : 0;
                soft -= gap == 1 || gap == 2 ? link[2] : 0;
            }
            return HardSoftScore.of(hard, soft);
        }));
    }

    Tasks solve() {
        return solve(60, 9);
    }

    void stopAt(long calculation) {
        onCalculation = number -> {
            if (number == calculation) {
                solver.terminateEarly();
            }
        };
    }

    long moves() {
        return ((DefaultSolver<Tasks>) solver).getMoveEvaluationCount();
    }

    static List<Integer> slots(Tasks plan) {
        return plan.tasks.stream().map(task -> task.slot).toList();
    }
}

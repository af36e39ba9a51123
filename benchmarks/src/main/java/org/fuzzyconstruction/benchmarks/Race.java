package org.fuzzyconstruction.benchmarks;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.fuzzyconstruction.exam.term.Phrases;

/** One solve, with each better solution that it reported. */
record Race(List<Point> progress) {
    /**
     * A complete solution.
     *
     * @param broken its penalty on all levels but the last
     */
    record Point(double seconds, long broken, long cost) {
        static Point of(double seconds, Score<?> score) {
            var levels = List.of(score.toLevelNumbers());
            long cost = -levels.get(levels.size() - 1).longValue();
            return new Point(
                    seconds, -levels.stream().mapToLong(Number::longValue).sum() - cost, cost);
        }
    }

    static Race of(SolverConfig config, Object problem) {
        return of(config, problem, solved -> {});
    }

    static <Solution_> Race of(SolverConfig config, Solution_ problem, Consumer<Solution_> whenSolved) {
        var solver = SolverFactory.<Solution_>create(config).buildSolver();
        var progress = new ArrayList<Point>();
        solver.addEventListener(event -> {
            if (event.isNewBestSolutionInitialized()) {
                progress.add(Point.of(event.getTimeMillisSpent() / 1e3, event.getNewBestScore()));
            }
        });
        System.gc();
        whenSolved.accept(solver.solve(problem));
        return new Race(progress);
    }

    /** The cost of a feasible solution, or else what is wrong. */
    String result() {
        return result(String::valueOf);
    }

    String result(LongFunction<String> ofCost) {
        return progress.stream()
                .reduce((earlier, later) -> later)
                .map(last -> last.broken == 0 ? ofCost.apply(last.cost) : last.broken + " broken")
                .orElse("unfinished");
    }

    String secondsToFirst() {
        return progress.isEmpty() ? "" : Phrases.decimal(progress.get(0).seconds, 1);
    }
}

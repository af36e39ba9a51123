package org.fuzzyconstruction.benchmarks;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;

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
        var solver = SolverFactory.create(config).buildSolver();
        var progress = new ArrayList<Point>();
        solver.addEventListener(event -> {
            if (event.isNewBestSolutionInitialized()) {
                progress.add(Point.of(event.getTimeMillisSpent() / 1e3, event.getNewBestScore()));
            }
        });
        System.gc();
        solver.solve(problem);
        return new Race(progress);
    }

    /** The cost of a feasible timetable, or else what is wrong. */
    String result() {
        return progress.stream()
                .reduce((earlier, later) -> later)
                .map(last -> last.broken == 0 ? String.valueOf(last.cost) : last.broken + " broken")
                .orElse("unfinished");
    }
}

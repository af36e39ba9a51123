package org.fuzzyconstruction.benchmarks;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.time.Duration;
import org.fuzzyconstruction.benchmarks.models.Model;
import org.fuzzyconstruction.benchmarks.models.Plan;
import org.jspecify.annotations.Nullable;

/** One call of {@code Solver.solve} on a generated model. The score is null if it threw. */
record Attempt<Score_ extends Score<Score_>>(
        double seconds, @Nullable Score_ score, long leftOut) {
    private static final long PROBLEM_SEED = 1;

    static <Score_ extends Score<Score_>> Attempt<Score_> of(
            Model<Score_> model, String phasesXml, Duration limit, long solverSeed) {
        return of(model, model.unsolved(PROBLEM_SEED), phasesXml, limit, solverSeed);
    }

    static <Score_ extends Score<Score_>> Attempt<Score_> of(
            Model<Score_> model, Plan<Score_> problem, String phasesXml, Duration limit, long solverSeed) {
        var config = model.config(phasesXml).withRandomSeed(solverSeed).withTerminationSpentLimit(limit);
        var solver = SolverFactory.<Plan<Score_>>create(config).buildSolver();
        System.gc();
        long start = System.nanoTime();
        try {
            var solved = solver.solve(problem);
            double seconds = (System.nanoTime() - start) / 1e9;
            long leftOut =
                    solved.entities().stream().filter(Plan.Entity::isLeftOut).count();
            return new Attempt<>(seconds, requireNonNull(solved.score()), leftOut);
        } catch (RuntimeException e) {
            System.err.println(model.name() + ": " + e);
            return new Attempt<>((System.nanoTime() - start) / 1e9, null, 0);
        }
    }

    boolean isComplete() {
        return score != null && leftOut == 0;
    }

    /** The score of a partial solution is not shown, because leaving entities out improves it. */
    String result() {
        return score == null
                ? "throws"
                : leftOut > 0 ? leftOut + " left out" : score.toString().replaceAll("[a-z]", "");
    }
}

package org.fuzzyconstruction.internal.annealing;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import java.time.InstantSource;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.StructureFinder;
import org.fuzzyconstruction.internal.source.StructureMemory;
import org.fuzzyconstruction.internal.source.learning.SplitScore;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;
import org.jspecify.annotations.NullMarked;

/** The learning that comes before annealing, by itself and with no limit of time. */
@NullMarked
public record Learning(Scorer scorer, StructureFinder finder) {
    /** Has Timefold score the solution, and learns nothing yet. */
    public static <S> Learning on(SolverConfig config, S solution) {
        var director = ((DefaultSolverFactory<S>) SolverFactory.<S>create(config))
                .getScoreDirectorFactory()
                .buildScoreDirector();
        director.setWorkingSolution(solution);
        director.calculateScore();
        var working = TimefoldBridge.open(director);
        var budget =
                new Budget(new Stopwatch(InstantSource.system()), () -> false, Amount.ENDLESS, Budget.Unit.NANOSECONDS);
        var scorer = new Scorer(working, false, budget);
        return new Learning(
                scorer,
                new StructureFinder(
                        new ModelSettings(null, null, true, config),
                        new Decisions(working, true),
                        scorer,
                        new StructureMemory(),
                        true));
    }

    public SplitScore run() {
        finder.learnTables();
        return finder.known().split().orElseThrow();
    }
}

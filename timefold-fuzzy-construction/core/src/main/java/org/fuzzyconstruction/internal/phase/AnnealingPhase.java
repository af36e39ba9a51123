package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.model.GraphReader;
import org.fuzzyconstruction.internal.model.ModelSettings;

import org.fuzzyconstruction.internal.construction.Board;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.fuzzyconstruction.internal.construction.Stopped;
import org.fuzzyconstruction.internal.graph.GraphBoard;
import org.fuzzyconstruction.internal.graph.GraphProblem;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.improvement.Annealing;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.parallel.Workers;
import org.fuzzyconstruction.internal.placement.PassSettings;
import org.fuzzyconstruction.internal.placement.Passes;
import org.fuzzyconstruction.internal.placement.Placer;
import org.fuzzyconstruction.internal.result.BestResult;
import org.fuzzyconstruction.internal.result.Result;
import org.fuzzyconstruction.internal.score.Scorer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Anneals on the arrays, writes the result into the solution, and repairs what the score finds wrong with it. */
public record AnnealingPhase(ModelSettings model, double seconds, int threadCount, long seed, LongConsumer onProgress) {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");

    public void run(WorkingSolution working, BooleanSupplier isTerminated) {
        long startNanos = System.nanoTime();
        var conflictModel = model.requireConflictModel("AnnealingPhaseCommand");
        var decisions = new Decisions(working, true);
        var scorer = new Scorer(working, true, isTerminated);
        var best = new BestResult(scorer, decisions, Result.Source.PASS);
        try {
            var layout = Layout.of(decisions, model.periods(decisions), isTerminated);
            var graph = GraphReader.read(conflictModel, decisions, layout, isTerminated);
            var passes = new Passes(PassSettings.repair(seed), decisions, isTerminated);
            var placer = new Placer(scorer, decisions, layout, passes, best::offerInterim);
            best.attempt(Result.Source.PASS, () -> placer.adopt(graph, anneal(graph.problem(), isTerminated)));
        } catch (Stopped e) {
            LOGGER.debug("Annealing was terminated before the score had checked its result.");
        }
        best.adopt();
        BenchmarkerGuard.keepSpeedAboveZero(
                decisions, scorer.probes(), Duration.ofNanos(System.nanoTime() - startNanos));
    }

    private Board.Placement anneal(GraphProblem problem, BooleanSupplier isTerminated) {
        // The board leaves out the entities that clash, and repair places them again afterwards.
        var start = new Colouring(problem, new GraphBoard(problem).placement());
        try (var workers = new Workers(threadCount, isTerminated)) {
            var result = seconds == 0 ? start.placement() : new Annealing(workers, onProgress).improve(start, seconds, seed);
            LOGGER.info(
                    "Annealing ended: cost by the conflict model ({}), at the start ({}).",
                    new Colouring(problem, result).cost(), start.cost());
            return result;
        }
    }
}

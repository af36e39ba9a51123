package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.graph.ModelSettings;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.fuzzyconstruction.internal.graph.GraphBoard;
import org.fuzzyconstruction.internal.graph.GraphReader;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.improvement.Annealing;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.parallel.Workers;
import org.fuzzyconstruction.internal.score.Prober;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Anneals on the arrays, writes the result into the solution, and repairs what the score finds wrong with it. */
public record AnnealingPhase(ModelSettings model, double seconds, int threadCount, long seed, LongConsumer onProgress) {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");

    public void run(WorkingSolution working, BooleanSupplier isTerminated) {
        long startNanos = System.nanoTime();
        var conflictModel = model.requireConflictModel("AnnealingPhaseCommand");
        var layout = Layout.forImprovement(working, model.variableName());
        var graph = GraphReader.read(conflictModel, layout);
        // The board leaves out the entities that clash, and repair places them again afterwards.
        var start = new Colouring(
                graph.problem(), new GraphBoard(graph.problem()).placement().slots());
        int[] slots;
        try (var workers = new Workers(threadCount, isTerminated)) {
            slots = seconds == 0 ? start.slots() : new Annealing(workers, onProgress).improve(start, seconds, seed);
        }
        new ConstructionPhase(layout, ConstructionSettings.repair(seed), isTerminated)
                .adopt(new Prober(layout), graph, slots);
        BenchmarkerGuard.keepSpeedAboveZero(layout, Duration.ofNanos(System.nanoTime() - startNanos));
        LOGGER.info(
                "Annealing ended: cost by the conflict model ({}), at the start ({}).",
                new Colouring(graph.problem(), slots).cost(),
                start.cost());
    }
}

package org.fuzzyconstruction.internal.phase;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.fuzzyconstruction.internal.annealing.Annealer;
import org.fuzzyconstruction.internal.annealing.Clock;
import org.fuzzyconstruction.internal.construction.PassSettings;
import org.fuzzyconstruction.internal.construction.Passes;
import org.fuzzyconstruction.internal.construction.Placer;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.Workers;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.improvement.Annealing;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.moves.ScoreAnnealing;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.TableSource;
import org.fuzzyconstruction.internal.source.learning.Accuracy;
import org.fuzzyconstruction.internal.source.learning.FoundTables;
import org.fuzzyconstruction.internal.tables.TableBoard;
import org.fuzzyconstruction.internal.tables.Tables;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Anneals on the tables, writes the result into the solution, and repairs what the score finds wrong with it. With a
 * learnt model that gives only part of the score, the score judges each move instead.
 */
public record AnnealingPhase(ModelSettings model, double seconds, int threadCount, long seed, LongConsumer onProgress) {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");

    /** Of the phase's time. */
    private static final double MOST_LEARNING_SHARE = 0.6;

    /** A pilot's estimate for less than this says more of the JVM's warm-up than of the problem. */
    private static final double LEAST_LEARNING_SECONDS = 2;

    public void run(WorkingSolution working, BooleanSupplier isTerminated) {
        long startNanos = System.nanoTime();
        var decisions = new Decisions(working, true);
        var scorer = new Scorer(working, true, isTerminated);
        var best = new BestResult(scorer, decisions, Result.Source.PASS);
        try {
            var found = new TableSource(model, decisions, scorer)
                    .givenOrLearnt(Math.max(LEAST_LEARNING_SECONDS, MOST_LEARNING_SHARE * seconds));
            if (found.mapping().isEmpty()) {
                double secondsLeft = Math.max(seconds / 2, seconds - (System.nanoTime() - startNanos) / 1e9);
                best.attempt(Result.Source.PASS, () -> {
                    new Annealer(scorer, decisions, Clock.ofSeconds(secondsLeft), seed).run();
                    return List.of();
                });
            } else {
                if (model.conflictModel() == null) {
                    LOGGER.info("For annealing, {}.", found.account());
                }
                double secondsLeft = Math.max(seconds / 2, seconds - (System.nanoTime() - startNanos) / 1e9);
                best.attempt(Result.Source.PASS, () -> anneal(found, secondsLeft, scorer, decisions, best));
            }
        } catch (Stopped e) {
            LOGGER.debug("Annealing was terminated before the score had checked its result.");
        }
        best.adopt();
        BenchmarkerGuard.keepSpeedAboveZero(
                decisions, scorer.probes(), Duration.ofNanos(System.nanoTime() - startNanos));
    }

    private List<Object> anneal(
            FoundTables found, double secondsLeft, Scorer scorer, Decisions decisions, BestResult best) {
        var mapping = found.mapping().orElseThrow();
        if (!found.accuracy().isAtLeast(Accuracy.NEARLY)) {
            new ScoreAnnealing(scorer, mapping, found.accuracy().knowsSoftScore(), seed).improve(secondsLeft);
            return List.of();
        }
        var passes = new Passes(PassSettings.repair(seed), decisions, scorer::isStopped);
        var placer = new Placer(scorer, decisions, mapping.layout(), passes, best::offerInterim);
        return placer.adopt(mapping, annealOnArrays(mapping.tables(), secondsLeft, scorer::isStopped));
    }

    private Placement annealOnArrays(Tables problem, double secondsLeft, BooleanSupplier isTerminated) {
        // The board leaves out the entities that clash, and repair places them again afterwards.
        var start = new Colouring(problem, new TableBoard(problem).placement());
        try (var workers = new Workers(threadCount, isTerminated)) {
            var result = seconds == 0
                    ? start.placement()
                    : new Annealing(workers, onProgress).improve(start, secondsLeft, seed);
            LOGGER.info(
                    "Annealing ended: cost by the conflict model ({}), at the start ({}).",
                    new Colouring(problem, result).cost(),
                    start.cost());
            return result;
        }
    }
}

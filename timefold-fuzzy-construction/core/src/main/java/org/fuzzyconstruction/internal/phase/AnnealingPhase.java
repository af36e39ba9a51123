package org.fuzzyconstruction.internal.phase;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.internal.annealing.Annealer;
import org.fuzzyconstruction.internal.annealing.AnnealingSettings;
import org.fuzzyconstruction.internal.annealing.Clock;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.TableSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of annealing on one working solution. */
public record AnnealingPhase(ModelSettings model, double seconds, AnnealingSettings settings) {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");
    /** Of the phase's time. */
    private static final double MOST_LEARNING_SHARE = 0.6;
    /** A pilot's estimate for less than this says more of the JVM's warm-up than of the problem. */
    private static final double LEAST_LEARNING_SECONDS = 2;

    public void run(WorkingSolution working, BooleanSupplier isTerminated) {
        long startNanos = System.nanoTime();
        var decisions = new Decisions(working, true);
        var scorer = new Scorer(working, true, isTerminated);
        try {
            anneal(decisions, scorer, startNanos);
        } catch (Stopped e) {
            LOGGER.debug("Annealing was terminated before it began.");
        } catch (ModelFailure e) {
            LOGGER.warn(
                    "The model threw ({}) on a move, so annealing ended with the best solution that it had.",
                    e.original().toString());
            LOGGER.debug("Where the model threw:", e.original());
        }
        BenchmarkerGuard.keepSpeedAboveZero(
                decisions, scorer.probes(), Duration.ofNanos(System.nanoTime() - startNanos));
    }

    private void anneal(Decisions decisions, Scorer scorer, long startNanos) {
        if (decisions.free().stream().anyMatch(Decision::isMissing)) {
            new FirstFit(scorer, decisions, () -> {}).run();
        }
        var start = scorer.score();
        var found = new TableSource(model, decisions, scorer)
                .givenOrLearnt(Math.max(LEAST_LEARNING_SECONDS, MOST_LEARNING_SHARE * seconds));
        if (model.conflictModel() == null) {
            LOGGER.info("For annealing, {}.", found.account());
        }
        var clock = Clock.ofSeconds(Math.max(seconds / 2, seconds - (System.nanoTime() - startNanos) / 1e9));
        long moves = new Annealer(scorer, decisions, found, settings, clock).run();
        LOGGER.info(
                "Annealing ended: score ({}), at the start ({}), moves ({}).",
                scorer.scoreEvenIfStopped(),
                start,
                moves);
    }
}

package org.fuzzyconstruction.internal.phase;

import java.time.InstantSource;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyconstruction.internal.annealing.ExchangeSupply;
import org.fuzzyconstruction.internal.annealing.move.Exchange;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.source.Accuracy;
import org.fuzzyconstruction.internal.source.FoundTables;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.TableSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets up a move factory for one phase of local search. */
public final class MoveFactorySetup {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.ExchangeMoveFactory");

    /** Timefold does not let a move factory see a termination, so it may not learn for long. */
    private static final double LEARNING_SECONDS = 1;

    private MoveFactorySetup() {}

    /** Empty if there are no tables to find moves on. */
    public static Optional<ExchangeSupply> open(
            WorkingSolution working, ModelSettings model, Exchange kind, OptionalDouble coolingSeconds) {
        var watch = new Stopwatch(InstantSource.system());
        boolean isGiven = model.conflictModel() != null;
        var scorer = new Scorer(
                working,
                false,
                () -> !isGiven
                        && (watch.seconds() > LEARNING_SECONDS
                                || Thread.currentThread().isInterrupted()));
        var decisions = new Decisions(working, true);
        var found = know(new TableSource(model, decisions, scorer, scorer::isStopped));
        if (scorer.probes() > 0) {
            // The solution still carries the score of the last probe.
            working.score();
        }
        if (found.mapping().isEmpty()) {
            LOGGER.warn(
                    "The move factory ({}) offers no moves, because it has no conflict model: {}.",
                    kind,
                    found.account());
            return Optional.empty();
        }
        if (!isGiven) {
            LOGGER.info("For the move factory ({}), {}.", kind, found.account());
        }
        return Optional.of(new ExchangeSupply(
                found.mapping().get(),
                kind,
                found.accuracy() == Accuracy.WHOLE ? coolingSeconds : OptionalDouble.empty()));
    }

    private static FoundTables know(TableSource source) {
        try {
            return source.givenOrLearnt(Limits.NONE);
        } catch (Stopped e) {
            return FoundTables.none(
                    "a move factory may take only a second for that; an AnnealingPhaseCommand before it would learn for both");
        }
    }
}

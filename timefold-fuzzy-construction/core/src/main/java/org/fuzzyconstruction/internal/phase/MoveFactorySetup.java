package org.fuzzyconstruction.internal.phase;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyconstruction.internal.annealing.ExchangeSupply;
import org.fuzzyconstruction.internal.annealing.move.Exchange;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.source.Accuracy;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.StructureFinder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets up a move factory for one phase of local search. */
public final class MoveFactorySetup {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.ExchangeMoveFactory");

    /** Timefold does not let a move factory see a termination, so it may not learn for long. */
    private static final Amount LEARNING = Amount.ofSeconds(1);

    private MoveFactorySetup() {}

    /** Empty if there is no conflict model to find moves on. */
    public static Optional<ExchangeSupply> open(
            WorkingSolution working, ModelSettings model, Exchange kind, OptionalDouble coolingSeconds) {
        var state = SolveState.forMoveFactory(working, model);
        var budget = new Budget(new Stopwatch(state.clock), () -> false, Amount.ENDLESS, Budget.Unit.NANOSECONDS);
        var finder = new StructureFinder(
                model, new Decisions(working, true), new Scorer(working, false, budget), state.structure(), true);
        budget.within(LEARNING, finder::learn);
        var known = finder.known();
        if (budget.steps() > 0) {
            // The solution still carries the score of the last probe.
            working.score();
        }
        if (known.mapping().isEmpty()) {
            LOGGER.warn(
                    "The move factory ({}) offers no moves, because it has no conflict model: {}.{}",
                    kind,
                    known.account(),
                    finder.hasMoreToLearn()
                            ? " It may take only a second to learn one. Maybe put an AnnealingPhaseCommand before it?"
                            : "");
            return Optional.empty();
        }
        if (model.conflictModel() == null) {
            LOGGER.info("For the move factory ({}), {}.", kind, known.account());
        }
        return Optional.of(new ExchangeSupply(
                known.mapping().get(),
                kind,
                known.accuracy() == Accuracy.WHOLE ? coolingSeconds : OptionalDouble.empty(),
                budget.watch().lap()));
    }
}

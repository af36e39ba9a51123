package org.fuzzyconstruction.internal.phase;

import java.util.Optional;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.Passes;
import org.fuzzyconstruction.internal.construction.SolutionBuilder;
import org.fuzzyconstruction.internal.construction.list.ListBuilder;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.lists.learning.ListLearner;
import org.fuzzyconstruction.internal.phase.Result.Source;
import org.fuzzyconstruction.internal.source.StructureFinder;
import org.jspecify.annotations.Nullable;

/** What the steps of one construction share. */
final class ConstructionRun {
    final ConstructionSettings settings;
    final Budget budget;
    final ConstructionLog log;
    final Decisions decisions;
    final Scorer scorer;
    final StructureFinder finder;
    final ListLearner lists;
    final Passes passes;
    final BestResult best;

    private final RunningPhase phase;
    private final Preparation preparation;

    /** An unimproved limit starts anew with the first complete solution, so it binds only where there already is one. */
    private final boolean startsAssigned;

    private @Nullable SolutionBuilder builder;
    private boolean isTooLargeForPasses;

    ConstructionRun(WorkingSolution working, ConstructionSettings settings, RunningPhase phase, SolveState state) {
        this.settings = settings;
        this.phase = phase;
        preparation = state.preparation;
        budget = budgetOf(phase);
        boolean leavesAssigned = state.mustLeaveAssigned(settings.model());
        decisions = new Decisions(working, settings.repairsAssigned().orElse(!leavesAssigned));
        startsAssigned = decisions.isComplete();
        log = new ConstructionLog(budget.watch(), decisions, settings.model().periods(decisions));
        scorer = new Scorer(working, true, budget);
        finder = new StructureFinder(settings.model(), decisions, scorer, state.structure(), false);
        lists = new ListLearner(
                working, scorer, state.lists(decisions), settings.model().learns());
        if (!working.lists().isVoid()) {
            finder.doWithoutTables();
        }
        passes = new Passes(settings.passes(), decisions, budget);
        if (leavesAssigned && settings.repairsAssigned().isEmpty()) {
            passes.notes().add("assigned entities were left to the model's own moves");
        }
        boolean isDefault = settings.passes().isDefault();
        // Of equal solutions Timefold keeps the first that it sees, and an unimproved limit runs from then on.
        boolean showsInterim =
                isDefault && Double.isInfinite(phase.solverLimits().unimprovedSeconds());
        best = new BestResult(
                scorer,
                decisions,
                isDefault ? Source.FIRST_FIT : Source.PASS,
                showsInterim ? phase::publish : () -> {},
                phase::sequel);
    }

    /** Construction makes no move that Timefold counts. With no limit it goes by steps, so that its result is the same on any machine. */
    private static Budget budgetOf(RunningPhase phase) {
        var total = amountOf(phase.solverLimits().or(phase.ownLimits()));
        return new Budget(
                new Stopwatch(phase.clock()),
                phase::isTerminated,
                total,
                Double.isFinite(total.seconds()) ? Budget.Unit.NANOSECONDS : Budget.Unit.CALCULATIONS);
    }

    private static Amount amountOf(Limits limits) {
        return limits.isCounted() ? Amount.ofSteps(limits.calculations()) : Amount.ofSeconds(limits.seconds());
    }

    /** What preparation may take, of so much. */
    Amount allowance(Amount left) {
        return preparation.allowance(
                left, phase, startsAssigned && !phase.neighbours().isLast());
    }

    boolean prepare(Amount allowance, Runnable work) {
        return preparation.take(allowance, budget, phase, work);
    }

    /**
     * Returns false if the work had to give way. A search is owed its half of the solver's limit only where one follows, and the user has not
     * asked for more of construction.
     */
    boolean beforeSearch(Runnable work) {
        boolean isOwed = !phase.neighbours().isLast()
                && settings.triesFirstFit()
                && settings.passes().isDefault()
                && settings.passes().limits().isUnlimited();
        return isOwed ? prepare(allowance(amountOf(phase.solverLimits())), work) : budget.within(Amount.ENDLESS, work);
    }

    /** Made when first needed, which a loose problem never does. Empty where the ranges are too large. */
    Optional<SolutionBuilder> builder() {
        if (builder == null && !isTooLargeForPasses) {
            try {
                builder = new SolutionBuilder(scorer, decisions, finder.layout(), passes);
            } catch (TooLargeException e) {
                isTooLargeForPasses = true;
                log.makesNoPass(e);
            }
        }
        return Optional.ofNullable(builder);
    }

    /** Of a model with lists, only those that may change count. */
    boolean hasBasicVariables() {
        return scorer.lists().isVoid()
                ? !decisions.basicClasses().isEmpty()
                : !decisions.free().isEmpty();
    }

    /** For the lists as they stand. */
    ListBuilder listBuilder() {
        return new ListBuilder(scorer, lists.tables(), passes);
    }

    Optional<ConflictMapping> givenModel() {
        return settings.model().conflictModel() == null
                ? Optional.empty()
                : finder.known().mapping();
    }
}

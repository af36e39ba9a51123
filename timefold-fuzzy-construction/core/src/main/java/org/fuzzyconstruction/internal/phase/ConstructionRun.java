package org.fuzzyconstruction.internal.phase;

import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.Passes;
import org.fuzzyconstruction.internal.construction.SolutionBuilder;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.Result.Source;
import org.fuzzyconstruction.internal.source.KnownStructure;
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
    final Passes passes;
    final BestResult best;

    private final RunningPhase phase;
    private final Preparation preparation;

    /** An unimproved limit starts anew with the first complete solution, so it binds only where there already is one. */
    private final boolean startsAssigned;

    private final Lazy<SolutionBuilder> builder = new Lazy<>("makes only a first fit");
    private final Lazy<KnownStructure> given = new Lazy<>("does without the conflict model");

    ConstructionRun(WorkingSolution working, ConstructionSettings settings, RunningPhase phase, SolveState state) {
        this.settings = settings;
        this.phase = phase;
        preparation = state.preparation;
        budget = budgetOf(phase);
        boolean leavesAssigned = state.mustLeaveAssigned(settings.model());
        decisions = new Decisions(working, settings.repairsAssigned().orElse(!leavesAssigned));
        startsAssigned = decisions.free().stream().noneMatch(Decision::isMissing);
        log = new ConstructionLog(budget.watch(), decisions, settings.model().periods(decisions));
        scorer = new Scorer(working, true, budget);
        finder = new StructureFinder(settings.model(), decisions, scorer, state.structure);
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
        var limits = phase.solverLimits().or(phase.ownLimits());
        var total = limits.isCounted() ? Amount.ofSteps(limits.calculations()) : Amount.ofSeconds(limits.seconds());
        return new Budget(
                new Stopwatch(phase.clock()),
                phase::isTerminated,
                total,
                Double.isFinite(total.seconds()) ? Budget.Unit.NANOSECONDS : Budget.Unit.CALCULATIONS);
    }

    /** What preparation may take, of so much. */
    Amount allowance(Amount left) {
        return preparation.allowance(
                left, phase, startsAssigned && !phase.neighbours().isLast());
    }

    boolean prepare(Amount allowance, Runnable work) {
        return preparation.take(allowance, budget, phase, work);
    }

    /** A search is owed its half only where one follows, and the user has not asked for more of construction. */
    void beforeSearch(Runnable work) {
        boolean isOwed = !phase.neighbours().isLast()
                && settings.triesFirstFit()
                && settings.passes().isDefault()
                && settings.passes().limits().isUnlimited();
        if (!isOwed) {
            work.run();
        } else if (!prepare(allowance(budget.left()), work)) {
            log.cutShort(false);
        }
    }

    Optional<SolutionBuilder> builder() {
        return builder.get(() -> new SolutionBuilder(scorer, decisions, finder.layout(), passes));
    }

    Optional<ConflictMapping> givenModel() {
        return settings.model().conflictModel() == null
                ? Optional.empty()
                : builder().flatMap(it -> given.get(finder::known)).flatMap(KnownStructure::mapping);
    }

    /** Without a user's conflict model that is too large. */
    KnownStructure known() {
        return settings.model().conflictModel() == null || givenModel().isPresent()
                ? finder.known()
                : KnownStructure.none("the conflict model is too large");
    }

    /** Made when first needed, which a loose problem never does. It stays empty where the ranges are too large. */
    private final class Lazy<T> {
        private final String otherwise;
        private @Nullable T value;
        private boolean isTooLarge;

        Lazy(String otherwise) {
            this.otherwise = otherwise;
        }

        Optional<T> get(Supplier<T> maker) {
            try {
                value = value == null && !isTooLarge ? maker.get() : value;
            } catch (TooLargeException e) {
                isTooLarge = true;
                log.declined(otherwise, e);
            }
            return Optional.ofNullable(value);
        }
    }
}

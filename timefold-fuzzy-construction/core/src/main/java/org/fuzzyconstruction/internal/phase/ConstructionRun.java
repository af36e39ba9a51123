package org.fuzzyconstruction.internal.phase;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.annealing.Repair;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.Passes;
import org.fuzzyconstruction.internal.construction.SolutionBuilder;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.construction.score.Pace;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.Result.Source;
import org.fuzzyconstruction.internal.source.Accuracy;
import org.fuzzyconstruction.internal.source.FoundTables;
import org.fuzzyconstruction.internal.source.TableSource;
import org.jspecify.annotations.Nullable;

/** What the steps of one construction share. */
final class ConstructionRun {
    final ConstructionSettings settings;
    final ConstructionLog log;
    final Decisions decisions;
    final Passes passes;
    final BestResult best;
    final Deadline deadline;
    private final RunningPhase phase;
    private final Stopwatch watch;
    private final SolveMemory memory;
    private final TableSource tables;
    private final PeriodVariables periods;
    private final Scorer scorer;
    private @Nullable FoundTables found;
    private @Nullable FoundTables withConflicts;
    private final Lazy<SolutionBuilder> builder = new Lazy<>("makes only a first fit");
    private final Lazy<ConflictMapping> given = new Lazy<>("does without the conflict model");

    ConstructionRun(WorkingSolution working, boolean isScored, ConstructionSettings settings, RunningPhase phase) {
        this.settings = settings;
        this.phase = phase;
        watch = new Stopwatch(phase.clock());
        log = new ConstructionLog(watch);
        memory = SolveMemory.of(phase, working);
        boolean keepsOff = memory.reliesOnOwnMoves() && settings.model().conflictModel() == null;
        decisions = new Decisions(working, settings.repairsAssigned().orElse(!keepsOff));
        periods = settings.model().periods(decisions);
        scorer = new Scorer(working, isScored, this::isStopped);
        deadline = new Deadline(phase, settings.passes(), decisions, scorer::probes);
        passes = new Passes(settings.passes(), decisions, watch, this::isStopped);
        if (keepsOff && settings.repairsAssigned().isEmpty()) {
            passes.notes().add("assigned entities were left to the model's own moves");
        }
        tables = new TableSource(settings.model(), decisions, scorer, phase);
        boolean isDefault = settings.passes().isDefault();
        // Of equal solutions Timefold keeps the first that it sees, and an unimproved limit runs from then on.
        boolean showsInterim =
                isDefault && Double.isInfinite(phase.solverLimits().unimprovedSeconds());
        best = new BestResult(
                scorer,
                decisions,
                isDefault ? Source.FIRST_FIT : Source.PASS,
                showsInterim ? phase::publish : () -> {});
    }

    private boolean isStopped() {
        return phase.isTerminated() || deadline.hasPassed();
    }

    /** After the first fit. A pass on a conflict model is quick enough to try again, however often it has been cut off. */
    void setDeadline() {
        deadline.set(hasLearntHardRules());
        if (memory.arePassesCutOff() && settings.model().conflictModel() == null) {
            deadline.expire();
        }
    }

    void cutShort() {
        log.cutShort(phase.isTerminated());
        if (phase.isTerminated() && deadline.isSet()) {
            memory.notePassCutOff();
        }
    }

    /** Again if the tables prove wrong on its result, so that it is Timefold's first fit after all. */
    void firstFit() {
        long reviews;
        do {
            reviews = scorer.reviews();
            firstFitOnce();
        } while (scorer.reviews() > reviews);
    }

    private void firstFitOnce() {
        var watch = this.watch.lap();
        var pace = new Pace(deadline.left().withoutUnimproved().secondsToPlanFor(), watch::seconds);
        if (!best.attempt(new FirstFit(scorer, decisions, log::tooManyCombinations, pace))) {
            // Timefold's own heuristic would have failed too.
            throw best.failure().orElseThrow();
        }
        memory.noteFirstFit(watch.seconds());
        if (pace.hasHurried()) {
            passes.notes().add("the first fit would not have ended in time, so it tried only some values");
        }
    }

    /** Whether learning takes so little that it pays even for a first fit, and cannot keep that from ending in time. */
    boolean learnsCheaply() {
        return tables.mustLearn()
                && deadline.allowsLearningFirst()
                && memory.lastLearning() != SolveMemory.Learning.CUT_OFF
                && decisions.working().streams().isPresent();
    }

    FoundTables learn() {
        return keep(memory.learn(() -> deadline.learn(tables::learn)));
    }

    private FoundTables keep(FoundTables known) {
        found = known;
        passes.notes().add(known.account());
        return known;
    }

    /** With the conflict model that they amount to. */
    FoundTables learnConflicts(SolutionBuilder building) {
        if (withConflicts == null) {
            withConflicts = (found != null ? found : learnUnlessMending()).withConflicts(building.layout());
        }
        return withConflicts;
    }

    /** After a problem change, a pass by the score need only mend what that broke. */
    private FoundTables learnUnlessMending() {
        boolean mends = memory.lastLearning() != SolveMemory.Learning.NONE
                && phase.isRestart()
                && settings.passes().isDefault();
        return mends ? keep(FoundTables.none("the problem has only just changed")) : learn();
    }

    /** Whether a pass is needed, and can run on tables that are learnt already. */
    boolean hasLearntHardRules() {
        return found != null
                && best.soFar().filter(Result::isFlawless).isEmpty()
                && builder()
                        .filter(it -> learnConflicts(it).accuracy() != Accuracy.PART_OF_HARD)
                        .isPresent();
    }

    Optional<SolutionBuilder> builder() {
        return builder.get(() -> new SolutionBuilder(scorer, decisions, tables.layout(), passes));
    }

    void repair() {
        best.improve(Source.REPAIR, misfits -> {
            new Repair(
                            scorer,
                            tables.numbering(),
                            withConflicts != null
                                    ? withConflicts
                                    : found != null ? found : FoundTables.none("nobody asked"),
                            settings.passes().seed(),
                            watch)
                    .run();
            return scorer.score().isFeasible()
                    ? List.of()
                    : builder().map(SolutionBuilder::misfits).orElse(misfits);
        });
    }

    /** Those of the user's conflict model. */
    Optional<ConflictMapping> givenModel() {
        return settings.model().conflictModel() == null
                ? Optional.empty()
                : builder()
                        .flatMap(it -> given.get(() -> tables.given(it.layout()).orElseThrow()));
    }

    ConstructionReport report(Result result) {
        // After a stop it may not be known which entities are at fault.
        boolean isUnchecked = log.wasCutShort()
                && !result.score().isFeasible()
                && result.misfits().isEmpty();
        var report = passes.report(isUnchecked ? decisions.movableEntities() : result.misfits());

        best.failure().ifPresent(log::modelFailed);
        if (settings.model().conflictModel() == null) {
            passes.notes().add("size from " + passes.traits().sourceOfSize());
        }
        BenchmarkerGuard.keepSpeedAboveZero(decisions, scorer.probes(), watch);
        log.ended(report, result, decisions, periods, passes);
        return report;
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

package org.fuzzyconstruction.internal.phase;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.construction.Passes;
import org.fuzzyconstruction.internal.construction.Placer;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.construction.search.Search;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.Result.Source;
import org.fuzzyconstruction.internal.source.TableSource;
import org.fuzzyconstruction.internal.source.learning.Accuracy;
import org.fuzzyconstruction.internal.source.learning.FoundTables;
import org.fuzzyconstruction.internal.tables.TableMapping;
import org.jspecify.annotations.Nullable;

/** One run of Phase 1 on one working solution. */
public final class ConstructionPhase {
    /** A first fit of this many probes takes a few milliseconds, so nothing is gained by doing without it. */
    private static final long TRIVIAL_PROBES = 5000;

    private final ConstructionSettings settings;
    private final ConstructionLog log;
    private final Decisions decisions;
    private final PeriodVariables periods;
    private final Scorer scorer;
    private final Passes passes;
    private final BestResult best;
    private final TableSource models;
    private @Nullable Placer placer;
    private boolean isTooLarge;

    private ConstructionPhase(
            WorkingSolution working, boolean isScored, ConstructionSettings settings, BooleanSupplier isTerminated) {
        this.settings = settings;
        log = new ConstructionLog();
        decisions = new Decisions(working, settings.repairsAssigned());
        periods = settings.model().periods(decisions);
        scorer = new Scorer(working, isScored, isTerminated);
        passes = new Passes(settings.passes(), decisions, isTerminated);
        models = new TableSource(settings.model(), decisions, scorer);
        best = new BestResult(scorer, decisions, settings.passes().isDefault() ? Source.FIRST_FIT : Source.PASS);
    }

    public static ConstructionReport run(
            WorkingSolution working, ConstructionSettings settings, BooleanSupplier isTerminated) {
        SequenceVariables.check(working);
        ScoreLevels startScore = working.lastScore();
        boolean isResumed = DealtValues.takeBack(working);
        var phase = new ConstructionPhase(working, !isResumed, settings, isTerminated);
        var result = phase.construct();
        // Otherwise Timefold keeps the start, and with it what an earlier run dealt out.
        if (!isResumed || result.score().beats(startScore)) {
            phase.best.rememberDealtValues();
        }
        return phase.report(result);
    }

    private Result construct() {
        try {
            var mapping = readConflictModel();
            boolean isSettled = settings.triesFirstFit() && secureFirstFit(mapping);
            if (!isSettled || !settings.passes().isDefault()) {
                search(mapping);
            }
            if (settings.triesFirstFit() && !best.isFeasible()) {
                repair();
            }
        } catch (Stopped e) {
            log.stopped();
        }
        return best.adopt();
    }

    private Optional<TableMapping> readConflictModel() {
        try {
            return settings.model().conflictModel() == null
                    ? Optional.empty()
                    : placer().flatMap(it -> models.given(it.layout()));
        } catch (TooLargeException e) {
            log.declined("does without the conflict model", e);
            return Optional.empty();
        }
    }

    /** From here on, any stop is safe. Returns whether passes have nothing to add. */
    private boolean secureFirstFit(Optional<TableMapping> mapping) {
        if (mapping.isEmpty() || !sketchStandsInForFirstFit(mapping.get(), placer().orElseThrow())) {
            firstFit();
        }
        return mapping.isEmpty() && (best.isFeasible() ? best.isFlawless() : mendFirstFit());
    }

    /** Where periods clash, a pass from the start scores far better than a mended first fit, which is a stopgap. */
    private boolean mendFirstFit() {
        var isBeyondRescheduling = new AtomicBoolean();
        placer().ifPresent(it -> best.improve(misfits -> {
            isBeyondRescheduling.set(it.isBeyondRescheduling());
            return isBeyondRescheduling.get() ? it.repair() : it.repairBriefly(misfits);
        }));
        return isBeyondRescheduling.get() && best.isFlawless();
    }

    /** It does where it is feasible and the conflict model accounts for its whole score. */
    private boolean sketchStandsInForFirstFit(TableMapping mapping, Placer placer) {
        if ((long) mapping.tables().itemCount() * mapping.tables().slotCount() <= TRIVIAL_PROBES) {
            return false;
        }
        var sketch = passes.sketchOn(mapping);
        best.attempt(Source.PASS, () -> {
            placer.write(mapping, sketch.placement());
            return List.of();
        });
        return best.isFeasible()
                && decisions.free().stream().noneMatch(Decision::isOptional)
                && isWholeScore(sketch.cost()[0], best.soFar().orElseThrow().score());
    }

    private static boolean isWholeScore(double cost, ScoreLevels score) {
        return IntStream.range(0, score.count())
                                .filter(level -> score.at(level) != 0)
                                .count()
                        == (cost == 0 ? 0 : 1)
                && IntStream.range(0, score.count()).anyMatch(level -> score.at(level) == -cost);
    }

    private void firstFit() {
        if (!best.attempt(Source.FIRST_FIT, new FirstFit(scorer, decisions, log::tooManyCombinations)::run)) {
            // Timefold's own heuristic would have failed too.
            throw best.failure().orElseThrow();
        }
    }

    private void search(Optional<TableMapping> mapping) {
        placer().ifPresent(it -> {
            boolean isDone = mapping.isPresent()
                    ? best.attempt(Source.PASS, () -> it.adopt(mapping.get(), passes.searchOn(mapping.get())))
                    : searchOnLearntModel(it) || best.attempt(Source.PASS, it::construct);
            if (mapping.isPresent() && !best.isFeasible() && it.hasOverruledModel()) {
                // What suits an incomplete model can be a worse start than none.
                isDone |= best.attempt(Source.PASS, it::constructOnce);
            }
            if (!isDone && decisions.basicClasses().size() > 1) {
                best.attempt(Source.PASS, it::constructClassByClass);
            }
        });
        if (best.soFar().isEmpty()) {
            firstFit();
        }
    }

    /** Returns false if a pass by the score could do better: nothing was learnt, or it may be what stands in the way. */
    private boolean searchOnLearntModel(Placer placer) {
        if (settings.model().conflictModel() != null) {
            return false;
        }
        var found = best.examine(() -> models.learn(placer.layout(), Accuracy.HARD, Double.POSITIVE_INFINITY))
                .orElseGet(() -> FoundTables.none("the score code threw on a partial solution"));
        passes.notes().add(found.account());
        boolean givesScore = found.accuracy().knowsSoftScore();
        // A search that the user has named compares passes by their cost, so it needs the whole score.
        return found.mapping()
                        .filter(mapping -> givesScore || settings.passes().search() == Search.NONE)
                        .map(mapping -> best.attempt(Source.PASS, () -> placer.constructOnLearnt(mapping, givesScore)))
                        .orElse(false)
                && (best.isFeasible() || found.accuracy() == Accuracy.EXACT);
    }

    private void repair() {
        placer().ifPresent(it -> {
            best.improve(misfits -> it.repair());
            if (!best.isFeasible() && it.tightenBaselines()) {
                best.improve(misfits -> {
                    it.construct();
                    return it.repair();
                });
            }
        });
    }

    /** Made when first needed, which a loose problem never does. Empty if the ranges are too large for passes. */
    private Optional<Placer> placer() {
        try {
            if (placer == null && !isTooLarge) {
                var layout = Layout.of(decisions, periods, scorer::isStopped);
                placer = new Placer(
                        scorer,
                        decisions,
                        layout,
                        passes,
                        settings.triesFirstFit() ? best::offerInterim : misfits -> {});
            }
        } catch (TooLargeException e) {
            isTooLarge = true;
            log.declined("makes only a first fit", e);
        }
        return Optional.ofNullable(placer);
    }

    private ConstructionReport report(Result result) {
        var report = passes.report(result.misfits());
        best.failure().ifPresent(log::modelFailed);
        if (settings.model().conflictModel() == null) {
            passes.notes().add("size from " + passes.traits().sourceOfSize());
        }
        BenchmarkerGuard.keepSpeedAboveZero(decisions, scorer.probes(), log.timeSpent());
        log.ended(report, result, decisions, periods, passes);
        return report;
    }
}

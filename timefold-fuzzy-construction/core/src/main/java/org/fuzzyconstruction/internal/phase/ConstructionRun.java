package org.fuzzyconstruction.internal.phase;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.construction.Passes;
import org.fuzzyconstruction.internal.construction.Placer;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.Result.Source;
import org.fuzzyconstruction.internal.source.TableSource;
import org.fuzzyconstruction.internal.tables.TableMapping;
import org.jspecify.annotations.Nullable;

/** What the steps of one construction share. */
final class ConstructionRun {
    final ConstructionSettings settings;
    final ConstructionLog log = new ConstructionLog();
    final Decisions decisions;
    final Passes passes;
    final BestResult best;
    final TableSource tables;
    private final PeriodVariables periods;
    private final Scorer scorer;
    private final Lazy<Placer> placer = new Lazy<>("makes only a first fit");
    private final Lazy<TableMapping> given = new Lazy<>("does without the conflict model");

    ConstructionRun(
            WorkingSolution working, boolean isScored, ConstructionSettings settings, BooleanSupplier isTerminated) {
        this.settings = settings;
        decisions = new Decisions(working, settings.repairsAssigned());
        periods = settings.model().periods(decisions);
        scorer = new Scorer(working, isScored, isTerminated);
        passes = new Passes(settings.passes(), decisions, isTerminated);
        tables = new TableSource(settings.model(), decisions, scorer);
        best = new BestResult(scorer, decisions, settings.passes().isDefault() ? Source.FIRST_FIT : Source.PASS);
    }

    void firstFit() {
        if (!best.attempt(Source.FIRST_FIT, new FirstFit(scorer, decisions, log::tooManyCombinations)::run)) {
            // Timefold's own heuristic would have failed too.
            throw best.failure().orElseThrow();
        }
    }

    Optional<Placer> placer() {
        return placer.get(() -> new Placer(
                scorer,
                decisions,
                Layout.of(decisions, periods, scorer::isStopped),
                passes,
                settings.triesFirstFit() ? best::offerInterim : misfits -> {}));
    }

    /** Those of the user's conflict model. */
    Optional<TableMapping> givenTables() {
        return settings.model().conflictModel() == null
                ? Optional.empty()
                : placer().flatMap(
                                it -> given.get(() -> tables.given(it.layout()).orElseThrow()));
    }

    ConstructionReport report(Result result) {
        var report = passes.report(result.misfits());
        best.failure().ifPresent(log::modelFailed);
        if (settings.model().conflictModel() == null) {
            passes.notes().add("size from " + passes.traits().sourceOfSize());
        }
        BenchmarkerGuard.keepSpeedAboveZero(decisions, scorer.probes(), log.timeSpent());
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

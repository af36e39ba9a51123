package org.fuzzyconstruction.internal.phase;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.annealing.Repair;
import org.fuzzyconstruction.internal.construction.SolutionBuilder;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.Result.Source;

/** One run of Phase 1 on one working solution. Each step offers what it makes to the run's {@link BestResult}, so it can do no harm. */
public final class ConstructionPhase {

    private final ConstructionRun run;

    private ConstructionPhase(ConstructionRun run) {
        this.run = run;
    }

    public static ConstructionReport run(WorkingSolution working, ConstructionSettings settings, RunningPhase phase) {
        try {
            ChainedVariables.check(working);
            var state = SolveState.forCommand(working, settings.model(), phase);
            var run = new ConstructionRun(working, settings, phase, state);
            try (run.lists) {
                var construction = new ConstructionPhase(run);
                return construction.report(construction.construct());
            }
        } finally {
            working.release();
        }
    }

    private Result construct() {
        var firstFit = new FirstFitStep(run);
        var passes = new PassStep(run);
        var listPasses = new ListPassStep(run);
        try {
            if (run.settings.triesFirstFit()) {
                firstFit.take();
            }
            if (passes.isWorthTaking()) {
                run.prepare(run.allowance(run.budget.left()), run.finder::learn);
                beforeSearch(passes::take);
            }
            if (listPasses.isWorthTaking()) {
                run.prepare(run.allowance(run.budget.left()), run.lists::learn);
                beforeSearch(listPasses::take);
            }
            if (!run.best.isComplete()) {
                firstFit.take();
            }
            if (run.settings.triesFirstFit() && !run.best.isFeasible()) {
                beforeSearch(this::repair);
            }
        } catch (Stopped e) {
            run.log.cutShort(run.budget.isTerminated());
        }
        return run.best.adopt();
    }

    private void beforeSearch(Runnable step) {
        if (!run.beforeSearch(step)) {
            run.log.cutShort(false);
        }
    }

    private void repair() {
        run.best.improve(() -> new Repair(
                        run.scorer,
                        run.finder.numbering(),
                        run.finder.known(),
                        run.lists.tables(),
                        run.settings.passes().seed())
                .run());
    }

    private ConstructionReport report(Result result) {
        // Only a pass knows who is to blame for a broken rule.
        var misfits = result.score().isFeasible()
                        || (result.source() == Source.PASS && !result.misfits().isEmpty())
                ? Optional.of(result.misfits())
                : findMisfits();
        var report = run.passes.report(misfits.orElseGet(run.decisions::placeables));
        run.best.failure().map(ModelFailure::original).ifPresent(run.log::modelFailed);
        if (!run.scorer.lists().isVoid()) {
            run.passes.notes().add(run.lists.tables().account());
        }
        if (run.settings.model().conflictModel() == null && run.hasBasicVariables()) {
            run.finder.account().ifPresent(run.passes.notes()::add);
            run.passes.notes().add("size from " + run.passes.traits().sourceOfSize());
        }
        BenchmarkerGuard.keepSpeedAboveZero(run.decisions, run.budget);
        run.log.ended(report, misfits.isPresent(), result, run.passes);
        return report;
    }

    /** Empty if there is no time to look. */
    private Optional<List<Object>> findMisfits() {
        var found = new AtomicReference<List<Object>>();
        try {
            run.beforeSearch(() -> run.best
                    .examine(this::offenders)
                    .flatMap(Function.identity())
                    .ifPresent(found::set));
        } catch (Stopped e) {
            // The solver has ended the phase.
        }
        return Optional.ofNullable(found.get());
    }

    private Optional<List<Object>> offenders() {
        var ofBasics = run.hasBasicVariables() ? run.builder().map(SolutionBuilder::misfits) : Optional.of(List.of());
        return run.scorer.lists().isVoid()
                ? ofBasics
                : ofBasics.map(entities -> Stream.concat(entities.stream(), run.listBuilder().offenders().stream())
                        .distinct()
                        .toList());
    }
}

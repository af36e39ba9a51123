package org.fuzzyconstruction.internal.phase;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.annealing.Repair;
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
            SequenceVariables.check(working);
            var state = SolveState.forCommand(working, settings.model(), phase);
            var construction = new ConstructionPhase(new ConstructionRun(working, settings, phase, state));
            return construction.report(construction.construct());
        } finally {
            working.release();
        }
    }

    private Result construct() {
        var firstFit = new FirstFitStep(run);
        var passes = new PassStep(run);
        try {
            if (run.settings.triesFirstFit()) {
                firstFit.take();
            }
            if (passes.isWorthTaking()) {
                run.prepare(run.allowance(run.budget.left()), run.finder::learn);
                beforeSearch(passes::take);
            }
            if (run.best.soFar().isEmpty()) {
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
                        run.settings.passes().seed())
                .run());
    }

    private ConstructionReport report(Result result) {
        // Only a pass knows who is to blame for a broken rule.
        var misfits = result.score().isFeasible()
                        || (result.source() == Source.PASS && !result.misfits().isEmpty())
                ? Optional.of(result.misfits())
                : findMisfits();
        var report = run.passes.report(misfits.orElseGet(run.decisions::movableEntities));
        run.best.failure().map(ModelFailure::original).ifPresent(run.log::modelFailed);
        if (run.settings.model().conflictModel() == null) {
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
            run.beforeSearch(() -> run.builder()
                    .flatMap(builder -> run.best.examine(builder::misfits))
                    .ifPresent(found::set));
        } catch (Stopped e) {
            // The solver has ended the phase.
        }
        return Optional.ofNullable(found.get());
    }
}

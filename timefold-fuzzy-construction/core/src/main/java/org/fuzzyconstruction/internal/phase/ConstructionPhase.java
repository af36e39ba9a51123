package org.fuzzyconstruction.internal.phase;

import java.util.List;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.WorkingSolution;

/** One run of Phase 1 on one working solution. */
public final class ConstructionPhase {
    private ConstructionPhase() {}

    /** A part of the recipe. It offers what it makes to the run's {@link BestResult}, so it can do no harm. */
    interface Step {
        boolean isWorthTaking();

        void take();
    }

    public static ConstructionReport run(WorkingSolution working, ConstructionSettings settings, RunningPhase phase) {
        try {
            return construct(working, settings, phase);
        } finally {
            working.release();
        }
    }

    private static ConstructionReport construct(
            WorkingSolution working, ConstructionSettings settings, RunningPhase phase) {
        SequenceVariables.check(working);
        var startScore = working.lastScore();
        boolean isResumed = BlindAssignment.takeBack(working);
        var run = new ConstructionRun(working, !isResumed, settings, phase);
        try {
            for (var step : List.of(new FirstFitStep(run), new PassStep(run), new RepairStep(run))) {
                if (step.isWorthTaking()) {
                    step.take();
                }
            }
        } catch (Stopped e) {
            run.cutShort();
        }
        var result = run.best.adopt();
        // Otherwise Timefold keeps the start, and with it what an earlier run dealt out.
        if (!isResumed || result.score().beats(startScore)) {
            BlindAssignment.remember(run.decisions, result.dealt());
        }
        return run.report(result);
    }
}

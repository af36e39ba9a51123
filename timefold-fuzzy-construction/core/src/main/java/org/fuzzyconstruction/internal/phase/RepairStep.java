package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.phase.Result.Source;

/** The last resort for a result that is still not feasible. */
record RepairStep(ConstructionRun run) implements ConstructionPhase.Step {
    @Override
    public boolean isWorthTaking() {
        return run.settings.triesFirstFit() && !run.best.isFeasible();
    }

    @Override
    public void take() {
        run.builder().ifPresent(builder -> {
            run.best.improve(Source.REPAIR, misfits -> builder.repair());
            if (!run.best.isFeasible() && builder.tightenBaselines()) {
                run.best.improve(Source.REPAIR, misfits -> {
                    builder.construct();
                    return builder.repair();
                });
            }
        });
    }
}

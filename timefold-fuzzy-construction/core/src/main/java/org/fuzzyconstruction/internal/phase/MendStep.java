package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.phase.Result.Source;

/**
 * Mends a first fit that is not feasible. Where periods clash, a pass from the start will score far better, so a brief
 * repair serves only as a stopgap. A broken budget is beyond a pass, and gets a full one.
 */
record MendStep(ConstructionRun run) implements ConstructionPhase.Step {
    @Override
    public boolean isWorthTaking() {
        return run.best.soFar().isPresent()
                && !run.best.isFeasible()
                && run.givenModel().isEmpty()
                && !run.hasLearntHardRules()
                && !run.deadline.allowsOnlyPass();
    }

    @Override
    public void take() {
        run.builder().ifPresent(builder -> {
            if (run.best.examine(builder::isBeyondRescheduling).orElse(false)) {
                run.best.improve(Source.REPAIR, misfits -> builder.repair());
            } else {
                run.best.improve(Source.STOPGAP, builder::repairBriefly);
            }
        });
    }
}

package org.fuzzyconstruction.internal.phase;

/** The last resort for a result that is still not feasible. */
record RepairStep(ConstructionRun run) implements ConstructionPhase.Step {
    @Override
    public boolean isWorthTaking() {
        return run.settings.triesFirstFit() && !run.best.isFeasible();
    }

    @Override
    public void take() {
        run.repair();
    }
}

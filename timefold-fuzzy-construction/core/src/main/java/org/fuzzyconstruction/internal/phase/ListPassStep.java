package org.fuzzyconstruction.internal.phase;

/** The paper's method on a list variable. A first fit takes the elements as they come, so a pass is worth it even where that is feasible. */
final class ListPassStep {
    private final ConstructionRun run;
    private final boolean hasWaiting;

    ListPassStep(ConstructionRun run) {
        this.run = run;
        hasWaiting = !run.scorer.lists().isVoid()
                && run.scorer.lists().unassigned().findAny().isPresent();
    }

    boolean isWorthTaking() {
        return hasWaiting;
    }

    void take() {
        run.best.attemptOnLists(() -> run.listBuilder().construct(run.decisions.mayReassign()));
    }
}

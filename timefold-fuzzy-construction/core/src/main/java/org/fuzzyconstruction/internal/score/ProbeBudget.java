package org.fuzzyconstruction.internal.score;

/**
 * The probes that rescheduling may spend in one pass. A large problem gets a small multiple of what a first fit
 * spends. A small one can afford far more, for as long as it makes progress, unless feasibility is not at stake.
 */
final class ProbeBudget {
    private static final long FIRST_FITS = 2;
    private static final long SMALL_PROBLEM = 500;
    private static final long SMALL_PROBLEM_PROBES = 3_000_000;
    private static final long OPTIONAL_ITEM_PROBES = 300_000;
    private static final long LEAST_PATIENCE = 200_000;
    private static final long PATIENCE_IN_FIRST_FITS = 200;

    private final Prober prober;
    private final long total;
    private final long patience;
    private boolean isRunning;
    private long start;
    private long lastProgress;
    private int placed;
    private int mostPlaced;

    ProbeBudget(Prober prober) {
        this.prober = prober;
        long firstFit = prober.firstFitWork();
        boolean isOptional = prober.isFeasible()
                && prober.movableItems().allMatch(item -> prober.item(item).mayStayUnassigned());
        long probes = isOptional ? OPTIONAL_ITEM_PROBES : SMALL_PROBLEM_PROBES;
        total = Math.max(FIRST_FITS * firstFit, probes * SMALL_PROBLEM / Math.max(SMALL_PROBLEM, prober.itemCount()));
        patience = LEAST_PATIENCE + PATIENCE_IN_FIRST_FITS * firstFit;
    }

    void reset() {
        isRunning = false;
    }

    /** Does nothing if it has been started already. */
    void start() {
        if (!isRunning) {
            isRunning = true;
            start = prober.work();
            lastProgress = start;
            placed = 0;
            mostPlaced = 0;
        }
    }

    void countPlaced(int change) {
        placed += change;
        if (placed > mostPlaced) {
            mostPlaced = placed;
            lastProgress = prober.work();
        }
    }

    boolean isSpent() {
        return isRunning && (prober.work() - start > total || prober.work() - lastProgress > patience);
    }
}

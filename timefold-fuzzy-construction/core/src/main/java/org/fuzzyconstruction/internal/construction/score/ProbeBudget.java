package org.fuzzyconstruction.internal.construction.score;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyconstruction.internal.construction.pass.Patience;

/**
 * Rescheduling by the score goes on while it gains. Since its last gain it may spend one sweep, which is a try of every
 * value of every item, and an allowance that grows as fewer items are left and as the gains so far took longer. So a
 * hopeless problem, whose gains come at once and then cease, is given up soon.
 *
 * <p>Now and then it has the unplaced items given their least bad values, and a brief repair, so that a stop finds a complete result.
 */
public final class ProbeBudget implements Patience {
    private static final long ALLOWANCE_SWEEPS = 20;
    private static final long LEAST_ALLOWANCE = 20_000;
    private static final long MOST_ALLOWANCE = 200_000;
    private static final int EARNED_PER_PROBE = 6;

    /** Interim results take at most one part in this many of the probes. */
    private static final int INTERIM_RARITY = 5;

    private final Prober prober;
    private final Consumer<List<Object>> onInterimResult;
    private final long sweep;
    private long start;
    private long limit;
    private long lastInterim;
    private long lastRepair;

    private boolean hasRunOut;

    /** @param onInterimResult is given the misfits while the solution is complete */
    public ProbeBudget(Prober prober, Consumer<List<Object>> onInterimResult) {
        this.prober = prober;
        this.onInterimResult = onInterimResult;
        sweep = prober.sweepProbes();
    }

    @Override
    public void begin(int unplaced) {
        start = probes();
        renew(unplaced);
    }

    @Override
    public void renew(int unplaced) {
        double allowance = Math.min(MOST_ALLOWANCE, Math.max(LEAST_ALLOWANCE, ALLOWANCE_SWEEPS * sweep));
        double earned = EARNED_PER_PROBE * (double) (probes() - start);
        if (unplaced > 0 && INTERIM_RARITY * unplaced * sweep / prober.itemCount() <= probes() - lastInterim) {
            var partial = prober.placement();
            var misfits = new ArrayList<>(new Completion(prober).complete());
            if (probes() - Math.max(start, lastRepair) >= sweep
                    && !prober.score().isFeasible()) {
                new MinConflicts(prober, unplaced).repairBriefly();
                misfits.removeIf(entity -> prober.score().isFeasible());
                lastRepair = probes();
            }
            onInterimResult.accept(misfits);
            prober.restore(partial);
            lastInterim = probes();
        }
        limit = probes()
                + sweep
                + (long) (allowance / Math.sqrt(Math.max(1, unplaced)) + earned / Math.max(1, unplaced));
        hasRunOut = false;
    }

    @Override
    public boolean hasRunOut() {
        hasRunOut = probes() > limit;
        return hasRunOut;
    }

    /** Whether it cut the last pass short. */
    public boolean wasSpent() {
        return hasRunOut;
    }

    private long probes() {
        return prober.scorer().probes();
    }
}

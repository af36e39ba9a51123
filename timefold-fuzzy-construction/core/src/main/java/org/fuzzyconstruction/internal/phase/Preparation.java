package org.fuzzyconstruction.internal.phase;

import java.time.InstantSource;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Stopwatch;

/**
 * The second rule of the {@link Budget}: the search is owed half of what the first fit leaves. All that comes before it shares the
 * other half, which is learning, passes and repair, in whichever phase they run.
 */
final class Preparation {
    /** Of the whole solve. Each problem change undoes the preparation, so it waits while it has taken more than this. */
    private static final double MOST_SHARE_WITH_CHANGES = 0.2;

    private final Stopwatch ofSolve;
    private Amount spentInRun = Amount.ZERO;
    private double secondsWithChanges;

    Preparation(InstantSource clock) {
        ofSolve = new Stopwatch(clock);
    }

    void startRun() {
        spentInRun = Amount.ZERO;
    }

    /**
     * @param left what it has to share with the search
     * @param isUnimproved whether the solver has a complete solution, so that an unimproved limit is running
     */
    Amount allowance(Amount left, RunningPhase phase, boolean isUnimproved) {
        if (phase.isRestart() && secondsWithChanges > MOST_SHARE_WITH_CHANGES * ofSolve.seconds()) {
            return Amount.ZERO;
        }
        var untilUnimproved = isUnimproved
                ? Amount.ofSeconds(Math.max(0, phase.solverLimits().unimprovedSeconds() - phase.secondsSinceGain()))
                : Amount.ENDLESS;
        return left.minus(spentInRun).min(untilUnimproved).times(0.5);
    }

    /** Returns false if that was too little for the work. */
    boolean take(Amount allowance, Budget budget, RunningPhase phase, Runnable work) {
        var before = budget.spent();
        try {
            return budget.within(allowance, work);
        } finally {
            var spent = budget.spent().minus(before);
            // What no limit counted takes nothing from the search.
            spentInRun = spentInRun.plus(spent.min(allowance.finitePart()));
            secondsWithChanges += phase.isRestart() || budget.isTerminated() ? spent.seconds() : 0;
        }
    }
}

package org.fuzzyconstruction.internal.phase;

import java.util.function.Function;
import java.util.function.LongSupplier;
import org.fuzzyconstruction.internal.construction.PassSettings;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.source.learning.FoundTables;

/** When a construction that nobody has tuned gives way to the phases after it. */
final class Deadline {
    /** Of what is left of the solver's limit. */
    private static final double PLACING_SHARE = 0.3;

    private static final double LEARNING_SHARE = 0.5;

    private final RunningPhase phase;
    private final boolean applies;
    private final boolean startsAssigned;
    private final LongSupplier probes;
    private final long startNanos = System.nanoTime();
    private double lastSecond = Double.POSITIVE_INFINITY;
    private double lastProbe = Double.POSITIVE_INFINITY;

    private boolean isTooNearForAPass;

    Deadline(RunningPhase phase, PassSettings passes, Decisions decisions, LongSupplier probes) {
        this.phase = phase;
        this.probes = probes;
        applies = !phase.neighbours().isLast()
                && passes.isDefault()
                && passes.budget().isUnlimited();
        startsAssigned = decisions.free().stream().noneMatch(Decision::isMissing);
    }

    /** An unimproved limit starts anew with the first complete solution, so it binds only where there already is one. */
    Limits left() {
        var limits = applies ? phase.solverLimits() : Limits.NONE;
        return startsAssigned ? limits : limits.withoutUnimproved();
    }

    /** Grants a share of what is left now. */
    void set() {
        var share = left().share(PLACING_SHARE);
        lastSecond = seconds() + share.secondsToPlanFor();
        lastProbe = (double) probes.getAsLong() + share.calculations();
        isTooNearForAPass =
                share.secondsToPlanFor() < seconds() / 2 || share.calculations() < (double) probes.getAsLong() / 2;
    }

    /** Whether the grant is too small for any pass by the score, to judge by what the first fit has taken. */
    boolean isTooNearForAPass() {
        return isTooNearForAPass;
    }

    /** Learning has a share of its own, because annealing gains from it too. */
    FoundTables learn(Function<Limits, FoundTables> learning) {
        lastSecond = Double.POSITIVE_INFINITY;
        lastProbe = Double.POSITIVE_INFINITY;
        try {
            return learning.apply(left().share(LEARNING_SHARE));
        } finally {
            set();
        }
    }

    boolean hasPassed() {
        return probes.getAsLong() > lastProbe || (Double.isFinite(lastSecond) && seconds() > lastSecond);
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}

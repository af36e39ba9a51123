package org.fuzzyconstruction.internal.phase;

import java.util.function.Function;
import java.util.function.LongSupplier;
import org.fuzzyconstruction.internal.construction.PassSettings;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.source.FoundTables;

/** When a construction that nobody has tuned gives way to the phases after it. */
final class Deadline {
    /** Of what is left of the solver's limit. */
    private static final double USUAL_SHARE = 0.5;

    /** A pass that is cut off is lost, and one that ends mends far more than a search would in its time. */
    private static final double MOST_SHARE = 0.95;

    /** For repairs, where there is no time for a pass. */
    private static final double REPAIR_SHARE = 0.2;

    /** In first fits. With less time left, a repair's share would end before its first move. */
    private static final double QUICK_REPAIR = 1;

    private static final double LEARNING_SHARE = 0.5;

    /** In a JVM that has just started, learning takes two or three of them whatever it saves. */
    private static final double LEAST_SECONDS_TO_LEARN_FIRST = 7;

    /** What a pass by the score takes, in first fits. */
    private static final double QUICK_PASS = 3;

    private static final double SLOW_PASS = 5;

    private final RunningPhase phase;
    private final boolean applies;
    private final boolean startsAssigned;
    private final LongSupplier probes;
    private final Stopwatch watch;
    private double lastSecond = Double.POSITIVE_INFINITY;
    private double lastProbe = Double.POSITIVE_INFINITY;

    private boolean isSet;
    private double learningSeconds;
    private double firstFitsLeft = Double.POSITIVE_INFINITY;

    Deadline(RunningPhase phase, PassSettings passes, Decisions decisions, LongSupplier probes) {
        this.phase = phase;
        watch = new Stopwatch(phase.clock());
        this.probes = probes;
        applies = !phase.neighbours().isLast()
                && passes.isDefault()
                && passes.limits().isUnlimited();
        startsAssigned = decisions.free().stream().noneMatch(Decision::isMissing);
    }

    /** An unimproved limit starts anew with the first complete solution, so it binds only where there already is one. */
    Limits left() {
        var limits = applies ? phase.solverLimits() : Limits.NONE;
        return startsAssigned ? limits : limits.withoutUnimproved();
    }

    /** After the first fit, which shows what a try of every value takes. */
    void set(boolean isPassCheap) {
        isSet = true;
        var left = left();
        firstFitsLeft = Math.min(
                left.secondsToPlanFor() / (watch.seconds() - learningSeconds),
                left.calculations() / (double) Math.max(1, probes.getAsLong()));
        firstFitsLeft = isPassCheap ? Double.POSITIVE_INFINITY : firstFitsLeft;
        grant();
    }

    boolean isSet() {
        return isSet;
    }

    /** Gives way at once, if it ever does. */
    void expire() {
        firstFitsLeft = applies ? 0 : firstFitsLeft;
        grant();
    }

    private void grant() {
        var share = left().share(
                        allowsPass()
                                ? Math.max(USUAL_SHARE, Math.min(MOST_SHARE, SLOW_PASS / firstFitsLeft))
                                : REPAIR_SHARE);
        lastSecond = watch.seconds() + share.secondsToPlanFor();
        lastProbe = firstFitsLeft < QUICK_REPAIR ? -1 : (double) probes.getAsLong() + share.calculations();
    }

    boolean allowsLearningFirst() {
        return phase.solverLimits().withoutUnimproved().secondsToPlanFor() > LEAST_SECONDS_TO_LEARN_FIRST;
    }

    boolean allowsPass() {
        return firstFitsLeft >= QUICK_PASS;
    }

    /** Learning has a share of its own, because annealing gains from it too. The first fit's pace does not count it. */
    FoundTables learn(Function<Limits, FoundTables> learning) {
        lastSecond = Double.POSITIVE_INFINITY;
        lastProbe = Double.POSITIVE_INFINITY;
        try {
            return learning.apply((isSet ? left() : phase.solverLimits().withoutUnimproved()).share(LEARNING_SHARE));
        } finally {
            learningSeconds = watch.seconds();
            if (isSet) {
                grant();
            }
        }
    }

    boolean hasPassed() {
        return probes.getAsLong() > lastProbe || (Double.isFinite(lastSecond) && watch.seconds() > lastSecond);
    }
}

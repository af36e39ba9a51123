package org.fuzzyconstruction.internal.host;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Changes the working solution and reads its score. Every probe comes through here, so this is the one place that
 * watches for a stop: {@link #score} then throws {@link Stopped}.
 */
public final class Scorer {
    private final WorkingSolution working;
    private final BooleanSupplier isStopped;
    private final int hardLevelCount;
    private final boolean isOnlyDown;
    private double @Nullable [] score;
    private long probes;

    /** @param isScored whether the solution is unchanged since its last score */
    public Scorer(WorkingSolution working, boolean isScored, BooleanSupplier isStopped) {
        this.working = working;
        this.isStopped = isStopped;
        hardLevelCount = working.hardLevelCount();
        isOnlyDown = working.isScoreOnlyDown();
        score = isScored ? working.lastScore() : null;
    }

    public void set(Decision decision, @Nullable Object value) {
        if (decision.set(value)) {
            score = null;
        }
    }

    public void restore(Assignment assignment) {
        assignment.restore(this::set);
    }

    /** Returns to an assignment that the model has accepted before, from one on which it failed. */
    public void recover(Assignment assignment) {
        assignment.restore((decision, value) -> {
            try {
                decision.set(value);
            } catch (ModelFailure e) {
                // The variable is set even if a listener throws, and the rebuild below runs the listeners again.
            }
        });
        working.rebuild();
        score = null;
    }

    public double[] score() {
        if (score == null) {
            throwIfStopped();
            score = working.score();
            probes++;
        }
        return score;
    }

    /** Saves a calculation where the solution has returned to a state whose score is known. */
    public void assume(double[] knownScore) {
        score = knownScore;
    }

    public boolean isStopped() {
        return isStopped.getAsBoolean();
    }

    public void throwIfStopped() {
        Stopped.throwIf(isStopped);
    }

    /** The score calculations so far. */
    public long probes() {
        return probes;
    }

    public int hardLevelCount() {
        return hardLevelCount;
    }

    /** Whether the model's score trend rules out that any other value scores better. */
    public boolean isUnbeatable(double[] without, double[] with) {
        return isOnlyDown && Arrays.compare(with, without) >= 0;
    }

    public boolean isFeasible(double[] levels) {
        return Arrays.stream(levels, 0, hardLevelCount).allMatch(level -> level >= 0);
    }

    public int compareHard(double[] a, double[] b) {
        return Arrays.compare(a, 0, hardLevelCount, b, 0, hardLevelCount);
    }

    public int compareSoft(double[] a, double[] b) {
        return Arrays.compare(a, hardLevelCount, a.length, b, hardLevelCount, b.length);
    }

    /** The hard score lost, all levels added up. */
    public double hardLoss(double[] without, double[] with) {
        return loss(without, with, 0, hardLevelCount);
    }

    public double softLoss(double[] without, double[] with) {
        return loss(without, with, hardLevelCount, with.length);
    }

    private static double loss(double[] without, double[] with, int fromLevel, int toLevel) {
        double loss = 0;
        for (int level = fromLevel; level < toLevel; level++) {
            loss += without[level] - with[level];
        }
        return loss;
    }
}

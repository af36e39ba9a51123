package org.fuzzyconstruction.internal.host;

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
    private @Nullable ScoreLevels score;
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

    public ScoreLevels score() {
        if (score == null) {
            throwIfStopped();
        }
        return scoreEvenIfStopped();
    }

    /** For a result that would otherwise be lost. */
    public ScoreLevels scoreEvenIfStopped() {
        if (score == null) {
            score = working.score();
            probes++;
        }
        return score;
    }

    /** Saves a calculation where the solution has returned to a state whose score is known. */
    public void assume(ScoreLevels knownScore) {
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
    public boolean isUnbeatable(ScoreLevels without, ScoreLevels with) {
        return isOnlyDown && with.compareTo(without) >= 0;
    }
}

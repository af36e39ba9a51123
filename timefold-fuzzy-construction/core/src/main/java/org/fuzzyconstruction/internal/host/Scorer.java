package org.fuzzyconstruction.internal.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes the working solution and reads its score. Each score draws on the budget, and {@link #score} throws
 * {@link Stopped} once that is spent.
 */
public final class Scorer {
    private final WorkingSolution working;
    private final Budget budget;
    private final int hardLevelCount;
    private final boolean isOnlyDown;
    private @Nullable ScoreLevels score;
    private @Nullable Shortcut shortcut;

    private long reviews;

    /** A quicker way to the score of the working solution, which may be wrong in rare cases. */
    public interface Shortcut {
        void changed(Decision decision);

        ScoreLevels score();

        /** True only if the solution, were these decisions to take these values, would be sure not to beat the rival. */
        boolean rulesOut(List<Decision> decisions, @Nullable Object[] values, ScoreLevels rival);

        /** Whether the next score should be held to Timefold's. */
        boolean isDueForCheck();

        /** Hears that it has just given a wrong score. Returns whether it has found the cause, and mended it. */
        boolean review();
    }

    /** @param isScored whether the solution is unchanged since its last score */
    public Scorer(WorkingSolution working, boolean isScored, Budget budget) {
        this.working = working;
        this.budget = budget;
        hardLevelCount = working.hardLevelCount();
        isOnlyDown = working.isScoreOnlyDown();
        score = isScored ? working.lastScore() : null;
    }

    public void set(Decision decision, @Nullable Object value) {
        if (decision.set(value)) {
            changed(decision);
        }
    }

    /** See {@link Lists#stage}. */
    public void set(int list, int[] elements) {
        if (working.lists().stage(list, elements)) {
            score = null;
        }
    }

    private void changed(Decision decision) {
        score = null;
        if (shortcut != null) {
            shortcut.changed(decision);
        }
    }

    public void use(Shortcut quicker) {
        shortcut = quicker;
    }

    public void restore(Assignment assignment) {
        assignment.restore(this::set);
    }

    public void restore(Snapshot snapshot) {
        restore(snapshot.basics());
        for (int list = 0; list < snapshot.lists().size(); list++) {
            set(list, snapshot.lists().get(list));
        }
        working.lists().show();
    }

    public void recover(Assignment assignment) {
        recover(new Snapshot(assignment, working.lists().present()));
    }

    /** Returns to a solution that the model has accepted before, from one on which it failed. */
    public void recover(Snapshot snapshot) {
        snapshot.basics().restore((decision, value) -> {
            try {
                changed(decision);
                decision.force(value);
            } catch (ModelFailure e) {
                // The variable is set even if a listener throws, and the rebuild below runs the listeners again.
            }
        });
        working.lists().recover(snapshot.lists(), working::rebuild);
        score = null;
    }

    public ScoreLevels score() {
        if (score == null) {
            budget.check();
            if (shortcut != null && shortcut.isDueForCheck()) {
                return confirmedScore();
            }
        }
        return scoreEvenIfStopped();
    }

    /** For a result that would otherwise be lost. */
    public ScoreLevels scoreEvenIfStopped() {
        if (score == null) {
            score = shortcut == null ? working.score() : shortcut.score();
            budget.countScore();
        }
        return score;
    }

    /** See {@link Shortcut#rulesOut}. It changes nothing, and takes far less than a change and a score. */
    public boolean rulesOut(List<Decision> decisions, @Nullable Object[] values, ScoreLevels rival) {
        boolean isRuledOut = shortcut != null && shortcut.rulesOut(decisions, values, rival);
        if (isRuledOut) {
            budget.countScore();
        }
        return isRuledOut;
    }

    /** Timefold's own score, which has the last word before anything is published. Even after a stop. */
    public ScoreLevels confirmedScore() {
        var believed = shortcut == null ? null : shortcut.score();
        var whole = wholeScore();
        if (shortcut != null && believed != null && believed.compareTo(whole) != 0) {
            reviews += shortcut.review() ? 1 : 0;
            wholeScore();
        }
        score = whole;
        return whole;
    }

    /** Always calculated, and by Timefold. For work that changes the solution past this class. */
    public ScoreLevels wholeScore() {
        budget.countScore();
        return working.score();
    }

    /** Saves a calculation where the solution has returned to a state whose score is known. */
    public void assume(ScoreLevels knownScore) {
        score = knownScore;
    }

    public Lists lists() {
        return working.lists();
    }

    public Budget budget() {
        return budget;
    }

    /** How often the shortcut had to be mended. */
    public long reviews() {
        return reviews;
    }

    public int hardLevelCount() {
        return hardLevelCount;
    }

    /** Whether the model's score trend rules out that any other value scores better. */
    public boolean isUnbeatable(ScoreLevels without, ScoreLevels with) {
        return isOnlyDown && with.compareTo(without) >= 0;
    }
}

package org.fuzzyconstruction.internal.phase;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.WorkingSolution;

/** What the plugin's phases know of one solve, across its restarts after problem changes. */
final class SolveMemory {
    private static final Map<Object, SolveMemory> BY_SOLVE = Collections.synchronizedMap(new WeakHashMap<>());

    private final boolean reliesOnOwnMoves;
    private boolean hasLearnt;
    private double firstFitSeconds;
    private long relearning;
    private long longestCutOff;
    private long lastRun;
    private long annealed;

    private SolveMemory(boolean reliesOnOwnMoves) {
        this.reliesOnOwnMoves = reliesOnOwnMoves;
    }

    static SolveMemory of(RunningPhase phase, WorkingSolution working) {
        var memory = BY_SOLVE.get(phase.solveKey());
        if (memory == null) {
            var neighbours = phase.neighbours();
            memory = new SolveMemory(
                    !neighbours.changesFreely() && !neighbours.followsHeuristic() && isAssigned(working));
            BY_SOLVE.put(phase.solveKey(), memory);
        }
        return memory;
    }

    private static boolean isAssigned(WorkingSolution working) {
        var free = new Decisions(working, true).free();
        return free.stream().noneMatch(Decision::isMissing)
                && free.stream().anyMatch(decision -> decision.get() != null);
    }

    /**
     * The problem came assigned, and its local search cannot give one entity any value. That is the mark of a model whose
     * own moves keep a rule that its score does not check, and that ours would break.
     */
    boolean reliesOnOwnMoves() {
        return reliesOnOwnMoves;
    }

    /** What the last first fit took. That shows the size of the problem, and the speed of the model and the machine. */
    double firstFitSeconds() {
        return firstFitSeconds;
    }

    void noteFirstFit(double seconds) {
        firstFitSeconds = seconds;
    }

    void noteLearning() {
        hasLearnt = true;
    }

    boolean hasLearnt() {
        return hasLearnt;
    }

    /** What annealing has spent in all, in its clock's unit. */
    long annealed() {
        return annealed;
    }

    /** What it spent before the last problem change. */
    long lastRun() {
        return lastRun;
    }

    void noteRun(long spent) {
        lastRun = spent;
        annealed += spent;
    }

    /** What it has spent on learning after problem changes, or until one cut it off. */
    long relearning() {
        return relearning;
    }

    /** Learning is known to need more than this. */
    long longestCutOff() {
        return longestCutOff;
    }

    void noteRelearning(long spent, boolean wasCutOff) {
        relearning += spent;
        longestCutOff = wasCutOff ? Math.max(longestCutOff, spent) : 0;
    }
}

package org.fuzzyconstruction.internal.phase;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.source.FoundTables;

/** What the plugin's phases know of one solve, across its restarts after problem changes. */
final class SolveMemory {
    private static final Map<Object, SolveMemory> BY_SOLVE = Collections.synchronizedMap(new WeakHashMap<>());

    private final boolean reliesOnOwnMoves;
    private Learning lastLearning = Learning.NONE;
    private int passesCutOff;
    private double firstFitSeconds;
    private long relearning;
    private long lastRun;
    private long annealed;

    /** How the last one went. */
    enum Learning {
        NONE,
        CUT_OFF,
        FINISHED
    }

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

    /** One may have been bad luck. Two show that problem changes come too often for a pass to end. */
    boolean arePassesCutOff() {
        return passesCutOff >= 2;
    }

    void notePassCutOff() {
        passesCutOff++;
    }

    FoundTables learn(Supplier<FoundTables> learning) {
        lastLearning = Learning.CUT_OFF;
        var found = learning.get();
        lastLearning = Learning.FINISHED;
        return found;
    }

    Learning lastLearning() {
        return lastLearning;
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

    void noteRelearning(long spent) {
        relearning += spent;
    }
}

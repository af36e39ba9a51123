package org.fuzzyconstruction.internal.phase;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.lists.learning.ListMemory;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.StructureMemory;
import org.jspecify.annotations.Nullable;

/**
 * What the plugin knows of one solver beyond the present phase. A command cannot hold that, because one may serve many solvers. A
 * <em>run</em> is one round of the phases: each solve makes one, and one more after each problem change.
 */
final class SolveState {
    private static final Map<Object, SolveState> BY_SOLVER = Collections.synchronizedMap(new WeakHashMap<>());

    /** The last that a command saw, for the move factories. */
    InstantSource clock = InstantSource.system();

    /** Of this solve, as are all that follow. */
    Preparation preparation = new Preparation(clock);

    /** What annealing has spent in its earlier runs, in its budget's unit. */
    long annealed;

    /** Of this run. Between two phases Timefold scores a second copy of the solution, and may need the room. */
    private Reference<StructureMemory> structure = new SoftReference<>(null);

    private Reference<ListMemory> lists = new SoftReference<>(null);
    private @Nullable Boolean reliesOnOwnMoves;
    private final Set<Object> readersOfRun = new HashSet<>();
    private Object runKey = List.of();

    private SolveState() {}

    static SolveState forCommand(WorkingSolution working, ModelSettings model, RunningPhase phase) {
        var state = BY_SOLVER.computeIfAbsent(working.solverKey(), key -> new SolveState());
        state.clock = phase.clock();
        if (!phase.runKey().equals(state.runKey)) {
            state.runKey = phase.runKey();
            state.readersOfRun.clear();
        }
        state.open(List.of(model.owner(), phase.index()), phase.isRestart());
        if (state.reliesOnOwnMoves == null) {
            var neighbours = phase.neighbours();
            state.reliesOnOwnMoves =
                    !neighbours.changesFreely() && !neighbours.followsHeuristic() && isAssigned(working);
        }
        return state;
    }

    static SolveState forMoveFactory(WorkingSolution working, ModelSettings model) {
        var state = BY_SOLVER.computeIfAbsent(working.solverKey(), key -> new SolveState());
        state.open(model.owner(), false);
        return state;
    }

    /** Timefold tells a move factory nothing of a new run. It shows when any reader comes for the second time. */
    private void open(Object reader, boolean isRestart) {
        if (readersOfRun.isEmpty() || readersOfRun.contains(reader)) {
            readersOfRun.clear();
            structure.clear();
            lists.clear();
            preparation.startRun();
            if (!isRestart) {
                preparation = new Preparation(clock);
                annealed = 0;
                reliesOnOwnMoves = null;
            }
        }
        readersOfRun.add(reader);
    }

    /** What earlier phases have learnt, unless memory has run short since. */
    StructureMemory structure() {
        var memory = Objects.requireNonNullElseGet(structure.get(), StructureMemory::new);
        structure = new SoftReference<>(memory);
        return memory;
    }

    /** The same of the lists. What they cost may depend on basic variables, so with any of those each phase learns anew. */
    ListMemory lists(Decisions decisions) {
        var memory = Objects.requireNonNullElseGet(decisions.free().isEmpty() ? lists.get() : null, ListMemory::new);
        lists = new SoftReference<>(memory);
        return memory;
    }

    private static boolean isAssigned(WorkingSolution working) {
        var decisions = new Decisions(working, true);
        return decisions.isComplete()
                && (decisions.free().stream().anyMatch(decision -> decision.get() != null)
                        || working.lists().present().stream().anyMatch(list -> list.length > 0));
    }

    /**
     * The problem came assigned, and its local search cannot give one entity any value. That is the mark of a model whose own moves
     * keep a rule that its score does not check, and that ours would break. A conflict model vouches that there is none.
     */
    boolean mustLeaveAssigned(ModelSettings model) {
        return Boolean.TRUE.equals(reliesOnOwnMoves) && model.conflictModel() == null;
    }
}

package org.fuzzyconstruction.internal.costs;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * One thread's account of the cost tables. A move is proposed, priced on as many levels as it takes to decide, and then accepted or
 * rejected. It starts with every entity unassigned, and its first move must be accepted. Only the changes of its costs mean anything.
 */
public final class Ledger {
    public static final long NO_LIMIT = Long.MAX_VALUE;

    private final Movers movers;
    private final LevelAccount[] levels;
    private final Display display;
    private final Executor solverThread;
    /** The entities that are not shown where they stand. */
    private final BitSet stale = new BitSet();

    private boolean isMoveShown;

    /** For the solver's thread. */
    public Ledger(CostTables tables) {
        this(tables, CostTables.Part.ALL, Runnable::run);
    }

    /** @param solverThread runs a question of the tables there, and returns when that is answered */
    public Ledger(CostTables tables, CostTables.Part part, Executor solverThread) {
        display = tables.display;
        this.solverThread = solverThread;
        movers = new Movers(tables.axisSizes, tables.entityCount);
        levels = new LevelAccount[tables.levelCount()];
        Arrays.setAll(levels, level -> new LevelAccount(tables.tallies(level, part, movers.positions, this::ask)));
    }

    public long cost(int level) {
        return levels[level].cost();
    }

    /** The most that a move can gain. {@link #NO_LIMIT} if the level has rewards. */
    public long mostGain(int level) {
        return levels[level].mostGain();
    }

    /** Adds to the move, which must not have been priced yet. */
    public void propose(int entity, int axis, int value) {
        movers.add(entity, axis, value);
    }

    public void propose(int entity, int[] position) {
        for (int axis = 0; axis < position.length; axis++) {
            propose(entity, axis, position[axis]);
        }
    }

    /** On every axis. */
    public void proposeUnassigned(int entity) {
        for (int axis = 0; axis < movers.next[entity].length; axis++) {
            propose(entity, axis, NONE);
        }
    }

    /** Goes to a position for each entity. */
    public Ledger moveTo(int[][] solution) {
        IntStream.range(0, solution.length).forEach(entity -> propose(entity, solution[entity]));
        accept();
        return this;
    }

    /** What the move adds to the cost. Once that is sure to be above the limit, it gives any such amount, and the move must be rejected. */
    public long change(int level, long limit) {
        return levels[level].change(movers, limit);
    }

    public void accept() {
        for (var level : levels) {
            level.change(movers, NO_LIMIT);
        }
        end(true);
    }

    public void reject() {
        end(false);
    }

    private void end(boolean isAccepted) {
        for (var level : levels) {
            level.end(isAccepted);
        }
        if (isAccepted != isMoveShown) {
            markMovers();
        }
        isMoveShown = false;
        movers.end(isAccepted);
    }

    private void markMovers() {
        for (int i = 0; i < movers.count; i++) {
            stale.set(movers.entities[i]);
        }
    }

    private void ask(boolean readsEntities, Runnable question) {
        if (readsEntities) {
            showMove();
        }
        solverThread.execute(question);
    }

    private void showMove() {
        if (!display.claim(stale)) {
            stale.set(0, movers.next.length);
        }
        if (!isMoveShown) {
            markMovers();
        }
        for (int entity = stale.nextSetBit(0); entity >= 0; entity = stale.nextSetBit(entity + 1)) {
            display.show(entity, movers.next[entity]);
        }
        stale.clear();
        isMoveShown = true;
    }
}

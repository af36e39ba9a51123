package org.fuzzyconstruction.internal.costs;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thread's account of the cost tables. A move is proposed, priced on as many levels as it takes to decide, and then
 * accepted or rejected. Costs count from where it starts, with every entity unassigned.
 */
public final class Ledger {
    private final Positions positions;
    private final CostTerm.Tally[][] tallies;
    private final int[][] now;
    /** Equal to that, except for the entities of the move. */
    private final int[][] next;

    private final boolean[] isMoving;
    private final int[] movers;
    private final long[] costs;
    private final long[] changes;
    private final Display display;
    private final Executor solverThread;
    /** The entities that are not shown where they stand. */
    private final BitSet stale = new BitSet();

    private boolean isMoveShown;
    private int moverCount;
    private int pricedLevels;

    /** For the solver's thread. */
    public Ledger(CostTables tables) {
        this(tables, Runnable::run);
    }

    /** @param solverThread runs a question of the tables there, and returns when that is answered */
    public Ledger(CostTables tables, Executor solverThread) {
        display = tables.display;
        this.solverThread = solverThread;
        positions = new Positions(tables.axisSizes, tables.entityCount);
        tallies = new CostTerm.Tally[tables.levelCount()][];
        Arrays.setAll(tallies, level -> tables.tallies(level, positions, this::ask));
        now = new int[tables.entityCount][tables.axisSizes.length];
        next = new int[tables.entityCount][tables.axisSizes.length];
        Stream.of(now, next).flatMap(Arrays::stream).forEach(position -> Arrays.fill(position, NONE));
        isMoving = new boolean[tables.entityCount];
        movers = new int[tables.entityCount];
        costs = new long[tallies.length];
        changes = new long[tallies.length];
    }

    public long cost(int level) {
        return costs[level];
    }

    /** Adds to the move, which must not have been priced yet. */
    public void propose(int entity, int axis, int value) {
        if (next[entity][axis] != value) {
            next[entity][axis] = value;
            if (!isMoving[entity]) {
                isMoving[entity] = true;
                movers[moverCount++] = entity;
            }
        }
    }

    public void propose(int entity, int[] position) {
        for (int axis = 0; axis < position.length; axis++) {
            propose(entity, axis, position[axis]);
        }
    }

    /** On every axis. */
    public void proposeUnassigned(int entity) {
        for (int axis = 0; axis < next[entity].length; axis++) {
            propose(entity, axis, NONE);
        }
    }

    /** Goes to a position for each entity. */
    public Ledger moveTo(int[][] solution) {
        IntStream.range(0, solution.length).forEach(entity -> propose(entity, solution[entity]));
        accept();
        return this;
    }

    /** What the move adds to the cost. It prices the harder levels too. */
    public long change(int level) {
        for (; pricedLevels <= level; pricedLevels++) {
            changes[pricedLevels] = tallies[pricedLevels].length == 0 ? 0 : price(tallies[pricedLevels]);
        }
        return changes[level];
    }

    /** The entities step one after another, so that what lies between two of them is counted once. */
    private long price(CostTerm.Tally[] ofLevel) {
        long change = 0;
        for (int i = 0; i < moverCount; i++) {
            if (i > 0) {
                positions.put(movers[i - 1], next[movers[i - 1]]);
            }
            for (var tally : ofLevel) {
                change += tally.step(movers[i], now[movers[i]], next[movers[i]]);
            }
        }
        for (int i = 0; i < moverCount - 1; i++) {
            positions.put(movers[i], now[movers[i]]);
        }
        for (var tally : ofLevel) {
            change += tally.settle();
        }
        return change;
    }

    private <T> T ask(boolean readsEntities, Supplier<T> question) {
        if (readsEntities) {
            showMove();
            return question.get();
        }
        var answer = new ArrayList<T>(1);
        solverThread.execute(() -> answer.add(question.get()));
        return answer.get(0);
    }

    private void showMove() {
        if (!display.claim(stale)) {
            stale.set(0, next.length);
        }
        for (int i = 0; !isMoveShown && i < moverCount; i++) {
            stale.set(movers[i]);
        }
        for (int entity = stale.nextSetBit(0); entity >= 0; entity = stale.nextSetBit(entity + 1)) {
            display.show(entity, next[entity]);
        }
        stale.clear();
        isMoveShown = true;
    }

    public void accept() {
        for (int level = 0; level < costs.length; level++) {
            costs[level] += change(level);
        }
        for (int i = 0; i < moverCount; i++) {
            positions.put(movers[i], next[movers[i]]);
        }
        end(true, next, now);
    }

    public void reject() {
        end(false, now, next);
    }

    private void end(boolean isAccepted, int[][] kept, int[][] overwritten) {
        for (int level = 0; level < pricedLevels; level++) {
            for (var tally : tallies[level]) {
                tally.end(isAccepted);
            }
        }
        for (int i = 0; i < moverCount; i++) {
            int entity = movers[i];
            isMoving[entity] = false;
            if (isAccepted != isMoveShown) {
                stale.set(entity);
            }
            for (int axis = 0; axis < kept[entity].length; axis++) {
                overwritten[entity][axis] = kept[entity][axis];
            }
        }
        moverCount = 0;
        pricedLevels = 0;
        isMoveShown = false;
    }
}

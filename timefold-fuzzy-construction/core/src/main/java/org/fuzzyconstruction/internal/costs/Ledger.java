package org.fuzzyconstruction.internal.costs;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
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
    private int moverCount;
    private int pricedLevels;

    public Ledger(CostTables tables) {
        positions = new Positions(tables.axisSizes, tables.entityCount);
        tallies = new CostTerm.Tally[tables.levelCount()][];
        Arrays.setAll(tallies, level -> tables.tallies(level, positions));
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
        return change;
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
            for (int axis = 0; axis < kept[entity].length; axis++) {
                overwritten[entity][axis] = kept[entity][axis];
            }
        }
        moverCount = 0;
        pricedLevels = 0;
    }
}

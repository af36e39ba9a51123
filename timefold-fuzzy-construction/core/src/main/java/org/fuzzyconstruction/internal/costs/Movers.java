package org.fuzzyconstruction.internal.costs;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.stream.Stream;

/** Where each entity stands, and where a move would take it. */
final class Movers {
    final Positions positions;
    final int[][] now;
    /** Equal to that, except for the entities of the move. */
    final int[][] next;

    final int[] entities;
    int count;

    private final boolean[] isMoving;

    /** All start unassigned. */
    Movers(int[] axisSizes, int entityCount) {
        positions = new Positions(axisSizes, entityCount);
        now = new int[entityCount][axisSizes.length];
        next = new int[entityCount][axisSizes.length];
        Stream.of(now, next).flatMap(Arrays::stream).forEach(position -> Arrays.fill(position, NONE));
        isMoving = new boolean[entityCount];
        entities = new int[entityCount];
    }

    void add(int entity, int axis, int value) {
        if (next[entity][axis] != value) {
            next[entity][axis] = value;
            if (!isMoving[entity]) {
                isMoving[entity] = true;
                entities[count++] = entity;
            }
        }
    }

    /** The entities step one after another, so that what lies between two of them is counted once. */
    long stepThrough(CostTerm.Tally tally, boolean readsPositions) {
        long change = 0;
        for (int i = 0; i < count; i++) {
            if (i > 0 && readsPositions) {
                positions.put(entities[i - 1], next[entities[i - 1]]);
            }
            change += tally.step(entities[i], now[entities[i]], next[entities[i]]);
        }
        for (int i = 0; readsPositions && i < count - 1; i++) {
            positions.put(entities[i], now[entities[i]]);
        }
        return change;
    }

    void end(boolean isAccepted) {
        for (int i = 0; i < count; i++) {
            int entity = entities[i];
            int[] kept = isAccepted ? next[entity] : now[entity];
            int[] overwritten = isAccepted ? now[entity] : next[entity];
            isMoving[entity] = false;
            for (int axis = 0; axis < kept.length; axis++) {
                overwritten[axis] = kept[axis];
            }
            if (isAccepted) {
                positions.put(entity, kept);
            }
        }
        count = 0;
    }
}

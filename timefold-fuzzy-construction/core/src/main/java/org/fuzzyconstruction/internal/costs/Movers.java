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
    /** A bit for each axis on which any of them moves. */
    long axes;

    private final boolean[] isMoving;

    /** All start unassigned, and the first move counts as one on every axis. */
    Movers(int[] axisSizes, int entityCount) {
        positions = new Positions(axisSizes, entityCount);
        now = new int[entityCount][axisSizes.length];
        next = new int[entityCount][axisSizes.length];
        Stream.of(now, next).flatMap(Arrays::stream).forEach(position -> Arrays.fill(position, NONE));
        isMoving = new boolean[entityCount];
        entities = new int[entityCount];
        axes = -1;
    }

    void add(int entity, int axis, int value) {
        if (next[entity][axis] != value) {
            next[entity][axis] = value;
            axes |= 1L << axis;
            if (!isMoving[entity]) {
                isMoving[entity] = true;
                entities[count++] = entity;
            }
        }
    }

    /**
     * For a term between entities, which step one after another so that what lies between two of them is counted once. Returns the entity
     * that steps now, and shows the one before it where that has gone. {@link #stepBack} must follow the last.
     */
    int step(int index) {
        if (index > 0) {
            positions.put(entities[index - 1], next[entities[index - 1]]);
        }
        return entities[index];
    }

    void stepBack() {
        for (int i = 0; i < count - 1; i++) {
            positions.put(entities[i], now[entities[i]]);
        }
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
        axes = 0;
    }
}

package org.fuzzyconstruction.internal.costs;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;

/** Where all entities stand, axis by axis. On request it also lists the entities at each value. */
final class Positions {
    private final int[] axisSizes;
    private final int[][] values;
    /** Doubly linked lists. They are empty for an axis that is not listed, and leave out those that are unassigned. */
    private final int[][] first;

    private final int[][] next;
    private final int[][] previous;

    Positions(int[] axisSizes, int entityCount) {
        this.axisSizes = axisSizes;
        values = new int[axisSizes.length][entityCount];
        Arrays.stream(values).forEach(onAxis -> Arrays.fill(onAxis, NONE));
        first = new int[axisSizes.length][0];
        next = new int[axisSizes.length][entityCount];
        previous = new int[axisSizes.length][entityCount];
    }

    /** Before any entity is assigned. */
    void listOccupants(int axis) {
        if (first[axis].length == 0) {
            first[axis] = new int[axisSizes[axis]];
            Arrays.fill(first[axis], NONE);
        }
    }

    /** By entity. Not a copy. */
    int[] on(int axis) {
        return values[axis];
    }

    int firstAt(int axis, int value) {
        return first[axis][value];
    }

    int nextAfter(int axis, int entity) {
        return next[axis][entity];
    }

    void put(int entity, int[] position) {
        for (int axis = 0; axis < position.length; axis++) {
            int from = values[axis][entity];
            values[axis][entity] = position[axis];
            if (from != position[axis] && first[axis].length > 0) {
                unlink(axis, entity, from);
                link(axis, entity, position[axis]);
            }
        }
    }

    private void unlink(int axis, int entity, int value) {
        if (value == NONE) {
            return;
        }
        int before = previous[axis][entity];
        int after = next[axis][entity];
        if (before == NONE) {
            first[axis][value] = after;
        } else {
            next[axis][before] = after;
        }
        if (after != NONE) {
            previous[axis][after] = before;
        }
    }

    private void link(int axis, int entity, int value) {
        if (value == NONE) {
            return;
        }
        int after = first[axis][value];
        first[axis][value] = entity;
        previous[axis][entity] = NONE;
        next[axis][entity] = after;
        if (after != NONE) {
            previous[axis][after] = entity;
        }
    }
}

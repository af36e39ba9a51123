package org.fuzzyconstruction.internal.annealing.move;

import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.jspecify.annotations.Nullable;

/** New values for some variables, or else the draft of the plan. One instance is filled again and again, so that a move allocates nothing. */
public final class Move {
    private final int[] variables;
    private final int[] values;
    private int size;
    private boolean isOnLists;
    private int[] shifted = {};

    private @Nullable ItemMove items;

    public Move(int variableCount) {
        variables = new int[variableCount];
        values = new int[variableCount];
    }

    /** Empties it. */
    public void start() {
        size = 0;
        isOnLists = false;
        items = null;
    }

    /** Empties it for a move that was drawn on the conflict model. That fills it in, once it has allowed it and chosen its rooms. */
    public Move of(ItemMove drawn) {
        start();
        items = drawn;
        return this;
    }

    /** @param elements those that the draft is about. The array is not copied */
    public Move ofLists(int[] elements) {
        start();
        isOnLists = true;
        shifted = elements;
        return this;
    }

    public boolean isOnLists() {
        return isOnLists;
    }

    /** Of a move on the lists. */
    public int[] shifted() {
        return shifted;
    }

    /** A variable may be added once. */
    public void add(int variable, int value) {
        variables[size] = variable;
        values[size++] = value;
    }

    public int size() {
        return size;
    }

    public int variable(int index) {
        return variables[index];
    }

    public int value(int index) {
        return values[index];
    }

    /** Null unless it was drawn on the conflict model. */
    public @Nullable ItemMove items() {
        return items;
    }
}

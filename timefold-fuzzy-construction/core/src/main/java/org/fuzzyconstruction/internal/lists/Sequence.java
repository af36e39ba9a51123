package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

/**
 * The content of one list, with what the tables say of it. It never changes. A <em>gap</em> is a place where an element could go: the one
 * with an element's index lies before it, and the last lies behind all.
 *
 * @param legs across each gap
 * @param closed for each of those
 * @param loads for each capacity
 */
public record Sequence(int[] elements, double[] legs, boolean[] closed, double[] loads, long hash) {
    static Sequence empty(int capacityCount) {
        return new Sequence(new int[0], new double[1], new boolean[1], new double[capacityCount], 0);
    }

    /** {@code NONE} for home. */
    static int at(int[] elements, int index) {
        return index < 0 || index == elements.length ? NONE : elements[index];
    }
}

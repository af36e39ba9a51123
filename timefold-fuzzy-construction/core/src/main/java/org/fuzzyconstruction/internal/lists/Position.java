package org.fuzzyconstruction.internal.lists;

/**
 * Where a group goes.
 *
 * @param elements all that the list then holds
 */
public record Position(int list, int[] elements, double[] cost) {}

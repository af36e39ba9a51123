package org.fuzzyconstruction.internal.host;

/**
 * Where all numbered items stand.
 *
 * @param combinations the values of further variables, as its maker numbers them: on a conflict model, each entity's room
 */
public record Placement(int[] slots, int[] combinations) {}

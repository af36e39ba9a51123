package org.fuzzyconstruction.internal.costs;

import org.jspecify.annotations.Nullable;

/**
 * A tuple of a stream, in a group.
 *
 * @param side of a join, 0 for the left
 * @param identity tells it from the others that add the same amount
 */
public record Member(int side, @Nullable Object[] tuple, long identity) {}

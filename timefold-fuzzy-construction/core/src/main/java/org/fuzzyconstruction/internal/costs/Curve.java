package org.fuzzyconstruction.internal.costs;

import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * What a group costs at each load, in straight pieces.
 *
 * @param starts for each piece its least load, ascending
 * @param costs at those loads
 */
public record Curve(long[] starts, long[] costs, long[] slopes) {
    public long at(long load) {
        int piece = 0;
        while (piece + 1 < starts.length && starts[piece + 1] <= load) {
            piece++;
        }
        return costs[piece] + slopes[piece] * (load - starts[piece]);
    }

    /** The greatest load that costs nothing, if all below it cost nothing and all above it cost more and more. */
    public OptionalLong capacity() {
        int piece = 0;
        while (piece < starts.length && costs[piece] == 0 && slopes[piece] == 0) {
            piece++;
        }
        if (piece == starts.length) {
            return OptionalLong.of(Long.MAX_VALUE);
        }
        boolean rises = IntStream.range(piece, starts.length).allMatch(later -> costs[later] >= 0 && slopes[later] >= 0)
                && IntStream.range(piece + 1, starts.length).allMatch(later -> costs[later] > 0);
        return rises ? OptionalLong.of(costs[piece] == 0 ? starts[piece] : starts[piece] - 1) : OptionalLong.empty();
    }
}

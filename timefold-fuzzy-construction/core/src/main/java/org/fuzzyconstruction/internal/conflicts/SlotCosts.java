package org.fuzzyconstruction.internal.conflicts;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.fuzzyconstruction.internal.host.Axis;

/** What one unit of conflict weight costs between two slots. Symmetric, and stored only where it is not zero. */
public final class SlotCosts {
    private final int[] firstNear;
    private final int[][] costs;

    /** Asks for each unordered pair of different slots. */
    public SlotCosts(int slotCount, IntBinaryOperator costBetween) {
        firstNear = new int[slotCount];
        costs = new int[slotCount][];
        var row = new int[slotCount];
        for (int slot = 0; slot < slotCount; slot++) {
            int from = slot;
            int to = slot;
            for (int other = 0; other < slotCount; other++) {
                row[other] = other == slot ? 0 : costBetween.applyAsInt(Math.min(slot, other), Math.max(slot, other));
                if (row[other] != 0) {
                    from = Math.min(from, other);
                    to = Math.max(to, other + 1);
                }
            }
            firstNear[slot] = from;
            costs[slot] = Arrays.copyOfRange(row, from, to);
        }
    }

    /** Over all pairs of slots. */
    public double mean() {
        return Arrays.stream(costs).flatMapToInt(Arrays::stream).asLongStream().sum() / Math.pow(costs.length, 2);
    }

    public int slotCount() {
        return costs.length;
    }

    /** Zero if either is {@code NONE}. */
    public int between(int a, int b) {
        if (a == Axis.NONE) {
            return 0;
        }
        int offset = b - firstNear[a];
        return offset >= 0 && offset < costs[a].length ? costs[a][offset] : 0;
    }

    /** The cost of standing in a slot, given the weight shared with each slot. */
    public long at(int slot, int[] sharedBySlot) {
        int[] near = costs[slot];
        int first = firstNear[slot];
        long cost = 0;
        for (int i = 0; i < near.length; i++) {
            cost += (long) near[i] * sharedBySlot[first + i];
        }
        return cost;
    }
}

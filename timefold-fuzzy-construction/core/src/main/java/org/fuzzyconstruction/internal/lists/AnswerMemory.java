package org.fuzzyconstruction.internal.lists;

import java.util.Arrays;
import org.fuzzyconstruction.internal.host.Heap;
import org.jspecify.annotations.Nullable;

/**
 * What Timefold has said that an insertion costs, under a hash of the list and the position. That holds only if lists do not affect
 * each other, so some questions are put again. One answer that differs ends its use.
 */
public final class AnswerMemory {
    private static final int ENTRIES_PER_ELEMENT = 256;
    private static final int FIRST_CHECKS = 100;
    private static final int RECALLS_PER_CHECK = 64;

    private final int levelCount;
    private final int size;
    private long[] keys = {};
    private double[] costs = {};
    private long recalls;
    private boolean isSound = true;

    public AnswerMemory(int elementCount, int levelCount) {
        this.levelCount = levelCount;
        size = (int) Long.highestOneBit(
                Math.min((1L + elementCount) * ENTRIES_PER_ELEMENT, Heap.numbers() / (1 + levelCount)));
    }

    /** Null if Timefold must be asked. */
    double @Nullable [] recall(long key) {
        if (keys.length == 0
                || keys[slotOf(key)] != key
                || ++recalls < FIRST_CHECKS
                || recalls % RECALLS_PER_CHECK == 0) {
            return null;
        }
        return Arrays.copyOfRange(costs, slotOf(key) * levelCount, (slotOf(key) + 1) * levelCount);
    }

    void note(long key, double[] cost) {
        if (isSound && keys.length == 0) {
            keys = new long[size];
            costs = new double[size * levelCount];
        }
        int slot = slotOf(key);
        for (int level = 0; isSound && level < levelCount; level++) {
            isSound = keys[slot] != key || Costs.difference(costs[slot * levelCount + level], cost[level]) == 0;
            costs[slot * levelCount + level] = cost[level];
        }
        if (isSound) {
            keys[slot] = key;
        } else if (keys.length > 0) {
            keys = new long[0];
            costs = new double[0];
        }
    }

    private int slotOf(long key) {
        return (int) key & (size - 1);
    }
}

package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import org.fuzzyconstruction.internal.host.Heap;

/** What is known of one element in one kind of list: its cost alone, and its legs to and from others, in a hash table. */
final class LegRow {
    static final int CLOSED_TO = 1;
    static final int CLOSED_FROM = 2;
    private static final int FLAG_BITS = 2;

    final double[] alone;
    private final int elementCount;

    /** One more than the other element, then the flags. Zero for a free slot. */
    private int[] keys = new int[2];

    private double[] costs = new double[4];
    private int size;

    LegRow(double[] alone, int elementCount) {
        this.alone = alone;
        this.elementCount = elementCount;
    }

    /** {@code NONE} if those legs are not known. */
    int slotOf(int other) {
        int slot = find(other);
        return keys[slot] == 0 ? NONE : slot;
    }

    private int find(int other) {
        int mask = keys.length - 1;
        int slot = (keys.length >= elementCount ? other : other * 0x9E3779B9 >>> Byte.SIZE) & mask;
        while (keys[slot] != 0 && keys[slot] >> FLAG_BITS != other + 1) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    double to(int slot) {
        return costs[2 * slot];
    }

    double from(int slot) {
        return costs[2 * slot + 1];
    }

    boolean is(int slot, int flag) {
        return (keys[slot] & flag) != 0;
    }

    /** Returns its slot. Those of the others may change. */
    int put(int other, double to, double from, int flags) {
        if (2 * ++size > keys.length && keys.length < elementCount) {
            grow();
        }
        int slot = find(other);
        keys[slot] = (other + 1) << FLAG_BITS | flags;
        costs[2 * slot] = to;
        costs[2 * slot + 1] = from;
        return slot;
    }

    private void grow() {
        int[] formerKeys = keys;
        double[] formerCosts = costs;
        keys = new int[2 * formerKeys.length];
        costs = new double[2 * keys.length];
        for (int former = 0; former < formerKeys.length; former++) {
            if (formerKeys[former] != 0) {
                int slot = find((formerKeys[former] >> FLAG_BITS) - 1);
                keys[slot] = formerKeys[former];
                System.arraycopy(formerCosts, 2 * former, costs, 2 * slot, 2);
            }
        }
    }

    /** Of eight bytes. */
    long numbers() {
        return Heap.NUMBERS_PER_OBJECT + costs.length + keys.length / 2;
    }
}

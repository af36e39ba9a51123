package org.fuzzyconstruction.internal.score;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * The slots that probing has found closed to each item. A finding is trusted until something leaves that slot. That
 * can be wrong when constraints reach across slots, so it only ever saves work: no item is placed without a probe.
 */
final class ClosedSlots {
    private final BitSet[] itemsBySlot;
    private final int[] counts;
    private final IntConsumer onChange;

    ClosedSlots(int itemCount, int slotCount, IntConsumer onChange) {
        itemsBySlot = Stream.generate(BitSet::new).limit(slotCount).toArray(BitSet[]::new);
        counts = new int[itemCount];
        this.onChange = onChange;
    }

    boolean isClosed(int item, int slot) {
        return itemsBySlot[slot].get(item);
    }

    int count(int item) {
        return counts[item];
    }

    void record(int item, int slot, boolean isClosed) {
        if (isClosed != isClosed(item, slot)) {
            itemsBySlot[slot].set(item, isClosed);
            counts[item] += isClosed ? 1 : -1;
            onChange.accept(item);
        }
    }

    void forget(int slot) {
        var items = itemsBySlot[slot];
        for (int item = items.nextSetBit(0); item >= 0; item = items.nextSetBit(item + 1)) {
            record(item, slot, false);
        }
    }
}

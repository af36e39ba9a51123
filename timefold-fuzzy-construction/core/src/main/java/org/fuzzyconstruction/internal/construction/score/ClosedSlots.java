package org.fuzzyconstruction.internal.construction.score;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * The slots that probing has found closed to each item. A finding is trusted until something leaves that slot. That
 * can be wrong when constraints reach across slots, so it only ever saves work: no item is placed without a probe.
 */
final class ClosedSlots {
    private final Map<Integer, BitSet> itemsBySlot = new HashMap<>();
    private final int[] counts;
    private final IntConsumer onChange;

    ClosedSlots(int itemCount, IntConsumer onChange) {
        counts = new int[itemCount];
        this.onChange = onChange;
    }

    boolean isClosed(int item, int slot) {
        var items = itemsBySlot.get(slot);
        return items != null && items.get(item);
    }

    int count(int item) {
        return counts[item];
    }

    void record(int item, int slot, boolean isClosed) {
        if (isClosed != isClosed(item, slot)) {
            itemsBySlot.computeIfAbsent(slot, key -> new BitSet()).set(item, isClosed);
            counts[item] += isClosed ? 1 : -1;
            onChange.accept(item);
        }
    }

    void forget(int slot) {
        var items = itemsBySlot.remove(slot);
        if (items != null) {
            items.stream().forEach(item -> {
                counts[item]--;
                onChange.accept(item);
            });
        }
    }

    /** Tells nobody. */
    void clear() {
        itemsBySlot.clear();
        Arrays.fill(counts, 0);
    }
}

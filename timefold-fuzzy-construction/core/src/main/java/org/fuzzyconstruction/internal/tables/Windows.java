package org.fuzzyconstruction.internal.tables;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Sets of slots, such as days, which may overlap. */
final class Windows {
    private final List<BitSet> windows;
    private final int[][] containing;
    private final int[][] slots;

    Windows(List<BitSet> windows, int slotCount) {
        this.windows = windows;
        slots = windows.stream().map(window -> window.stream().toArray()).toArray(int[][]::new);
        containing = new int[slotCount][];
        Arrays.setAll(
                containing,
                slot -> IntStream.range(0, windows.size())
                        .filter(window -> contains(window, slot))
                        .toArray());
    }

    /** Not a copy. */
    int[] containing(int slot) {
        return containing[slot];
    }

    /** Not a copy. */
    int[] slots(int window) {
        return slots[window];
    }

    boolean contains(int window, int slot) {
        return slot != NONE && windows.get(window).get(slot);
    }
}

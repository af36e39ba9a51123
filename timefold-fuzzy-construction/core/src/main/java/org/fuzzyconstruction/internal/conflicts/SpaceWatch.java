package org.fuzzyconstruction.internal.conflicts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Closes a slot to the items that are larger than the space left in it, and opens it again. */
final class SpaceWatch {
    private final int[] smallestFirst;
    private final int[] sizes;
    private final long[] emptySpace;
    private final long[] space;
    private final Term.@Nullable Closures listener;

    /** The listener, if there is one, hears at once of the items that are too large for an empty slot. */
    SpaceWatch(int[] itemSizes, long[] emptySpace, Term.@Nullable Closures listener) {
        this.emptySpace = emptySpace;
        this.listener = listener;
        smallestFirst = IntStream.range(0, itemSizes.length)
                .boxed()
                .sorted(Comparator.comparingInt(item -> itemSizes[item]))
                .mapToInt(Integer::intValue)
                .toArray();
        sizes = Arrays.stream(smallestFirst).map(item -> itemSizes[item]).toArray();
        space = new long[emptySpace.length];
        Arrays.fill(space, Long.MAX_VALUE);
        IntStream.range(0, space.length).forEach(slot -> set(slot, emptySpace[slot]));
    }

    /** Tells nobody. */
    void clear() {
        System.arraycopy(emptySpace, 0, space, 0, space.length);
    }

    long spaceIn(int slot) {
        return space[slot];
    }

    void set(int slot, long newSpace) {
        long before = space[slot];
        space[slot] = newSpace;
        if (before != newSpace && listener != null) {
            int end = countFitting(Math.max(before, newSpace));
            for (int i = countFitting(Math.min(before, newSpace)); i < end; i++) {
                listener.change(smallestFirst[i], slot, newSpace < before ? 1 : -1);
            }
        }
    }

    private int countFitting(long room) {
        int low = 0;
        int high = sizes.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sizes[middle] <= room) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

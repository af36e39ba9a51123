package org.fuzzyconstruction.internal.conflicts;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Collects the placed items that would have to leave before another can take a slot. */
public final class Blockers {
    private final BitSet pinned;
    private final BitSet members = new BitSet();
    private final IntStream.Builder inOrder = IntStream.builder();
    private boolean isHopeless;

    Blockers(BitSet pinned) {
        this.pinned = pinned;
    }

    void add(int item) {
        isHopeless |= pinned.get(item);
        if (!members.get(item)) {
            members.set(item);
            inOrder.add(item);
        }
    }

    void addIf(boolean blocks, int item) {
        if (blocks) {
            add(item);
        }
    }

    boolean contains(int item) {
        return members.get(item);
    }

    boolean mayAdd(int item) {
        return !members.get(item) && !pinned.get(item);
    }

    IntStream items() {
        return members.stream();
    }

    void giveUp() {
        isHopeless = true;
    }

    boolean isHopeless() {
        return isHopeless;
    }

    Optional<int[]> inOrder() {
        return isHopeless ? Optional.empty() : Optional.of(inOrder.build().toArray());
    }
}

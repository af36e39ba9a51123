package org.fuzzyconstruction.internal.tables;

import java.util.Arrays;
import java.util.BitSet;
import org.fuzzyconstruction.internal.host.Placement;

/** Slots that overlap, so that two items in conflict may not take one each. */
final class Overlaps {
    static final Overlaps NONE = new Overlaps(new ConflictGraph.Builder(0).build(), new BitSet[0]);

    private static final int[] NO_ITEMS = {};

    private final ConflictGraph graph;
    private final BitSet[] overlapping;
    private final boolean exist;

    Overlaps(ConflictGraph graph, BitSet[] overlapping) {
        this.graph = graph;
        this.overlapping = overlapping;
        exist = Arrays.stream(overlapping).anyMatch(slots -> !slots.isEmpty());
    }

    /** The item's neighbours, or none if no slots overlap. */
    int[] concerned(int item) {
        return exist ? graph.neighbours(item) : NO_ITEMS;
    }

    /** The second may be {@link Placement#NONE}. */
    boolean between(int slot, int other) {
        return other != Placement.NONE && overlapping[slot].get(other);
    }

    void closeAround(int slot, int item, SideRules.Closures closures) {
        overlapping[slot].stream().forEach(other -> closures.close(item, other, other + 1));
    }
}

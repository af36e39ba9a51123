package org.fuzzyconstruction.internal.conflicts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fuzzyconstruction.internal.host.Axis;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * All that a conflict model says, in numbers. Entities that go together are one item. Shared by threads, so never changed.
 *
 * @param terms all but the conflicts, in the order in which they are asked; the rooms last, if there are any
 * @param pinned the items that keep their slots, or stay without one
 */
public record CompiledModel(ConflictTerm conflicts, RoomTerm rooms, List<Term> terms, int[] sizes, BitSet pinned) {
    public int itemCount() {
        return sizes.length;
    }

    public int slotCount() {
        return conflicts.costs().slotCount();
    }

    public ConflictGraph graph() {
        return conflicts.graph();
    }

    /** No item has a slot, and no entity a room. */
    public Placement emptyPlacement() {
        var placement = new Placement(new int[itemCount()], new int[rooms.needs().length]);
        Arrays.fill(placement.slots(), Axis.NONE);
        Arrays.fill(placement.combinations(), Axis.NONE);
        return placement;
    }

    /** For a pass that should leave other items alone. */
    public CompiledModel withPinned(BitSet otherPinned) {
        return new CompiledModel(conflicts, rooms, terms, sizes, otherPinned);
    }
}

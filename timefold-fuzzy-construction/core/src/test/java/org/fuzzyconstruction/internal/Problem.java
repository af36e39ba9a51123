package org.fuzzyconstruction.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.conflicts.SlotCosts;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.ConflictBoard;
import org.fuzzyconstruction.internal.construction.search.PassSetup;
import org.fuzzyconstruction.internal.host.Placement;

/** A plain problem for tests, whose arrays may be changed before it is put on the conflict model. */
public record Problem(
        ConflictGraph graph, int[] sizes, long[] capacities, BitSet[] allowed, BitSet pinned, int[] start) {
    public int itemCount() {
        return sizes.length;
    }

    public int slotCount() {
        return capacities.length;
    }

    public ModelDraft.Built built() {
        var entities = IntStream.range(0, itemCount())
                .mapToObj(item -> new ModelDraft.Entity(sizes[item], allowed[item], new int[0], pinned.get(item)))
                .toList();
        return new ModelDraft(entities, slotCount())
                .build(graph, new SlotCosts(slotCount(), Problems::carter), capacities, RoomsDraft.NONE);
    }

    public ConflictBoard board() {
        return new ConflictBoard(built().model(), new Placement(start, new int[0]));
    }

    public Traits traits() {
        return Traits.of(built().model());
    }

    public PassSetup setup() {
        return PassSetup.of(built().model(), new Placement(start, new int[0]), traits());
    }
}

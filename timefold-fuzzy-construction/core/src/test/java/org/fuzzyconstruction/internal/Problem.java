package org.fuzzyconstruction.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.TableBoard;
import org.fuzzyconstruction.internal.construction.search.PassSetup;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.tables.ConflictGraph;
import org.fuzzyconstruction.internal.tables.RoomsDraft;
import org.fuzzyconstruction.internal.tables.SlotCosts;
import org.fuzzyconstruction.internal.tables.TablesDraft;

/** A plain problem for tests, whose arrays may be changed before it is put on the tables. */
public record Problem(
        ConflictGraph graph, int[] sizes, long[] capacities, BitSet[] allowed, BitSet pinned, int[] start) {
    public int itemCount() {
        return sizes.length;
    }

    public int slotCount() {
        return capacities.length;
    }

    public TablesDraft.Built built() {
        var entities = IntStream.range(0, itemCount())
                .mapToObj(item -> new TablesDraft.Entity(sizes[item], allowed[item], new int[0], pinned.get(item)))
                .toList();
        return new TablesDraft(entities, slotCount())
                .build(graph, new SlotCosts(slotCount(), Problems::carter), capacities, RoomsDraft.NONE);
    }

    public TableBoard board() {
        return new TableBoard(built().tables(), new Placement(start, new int[0]));
    }

    public Traits traits() {
        return Traits.of(built().tables());
    }

    public PassSetup setup() {
        return PassSetup.of(built().tables(), new Placement(start, new int[0]), traits());
    }
}

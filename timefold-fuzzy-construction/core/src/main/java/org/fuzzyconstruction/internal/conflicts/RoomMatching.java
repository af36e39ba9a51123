package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Frees a room for an entity that needs one to itself, by having others change rooms within the slot. That is an augmenting
 * path of a bipartite matching (Kuhn, 1955).
 */
record RoomMatching(RoomTerm rooms, RoomPlan plan) {
    /** Another room for one entity. */
    record Change(int entity, int room) {}

    /** In the order in which they can be made. Empty if none will do, or if the item is not one such entity. */
    List<Change> changesFor(int item, int slot) {
        int[] entities = rooms.entitiesOf()[item];
        var changes = new ArrayList<Change>();
        if (entities.length == 1 && rooms.needs()[entities[0]].isExclusive() && plan.hasEmptyRoom(slot)) {
            free(entities[0], slot, new BitSet(), changes);
        }
        return changes;
    }

    /** Returns the room that the changes empty for the entity, or {@code NONE}. */
    private int free(int entity, int slot, BitSet visited, List<Change> changes) {
        var need = rooms.needs()[entity];
        for (int room : need.choices()) {
            int occupant = plan.firstIn(slot, room);
            if (!visited.get(room)
                    && occupant != NONE
                    && rooms.needs()[occupant].isExclusive()
                    && rooms.capacities()[slot][room] >= need.size()) {
                visited.set(room);
                int refuge = plan.cheapestRoom(occupant, slot);
                refuge = refuge == NONE ? free(occupant, slot, visited, changes) : refuge;
                if (refuge != NONE) {
                    changes.add(new Change(occupant, refuge));
                    return room;
                }
            }
        }
        return NONE;
    }
}

package org.fuzzyconstruction.internal.source.conflicts;

import java.util.Arrays;
import java.util.List;
import org.fuzzyconstruction.internal.costs.PositionTable;

/**
 * What one entity costs by itself, as a cost for each slot and one for each room, beyond its least.
 *
 * @param bySlot with the cheapest room; the same for rooms
 */
record Margins(long least, long[] bySlot, long[] byRoom) {
    static Margins of(int entity, PositionTable costs, PeriodsAndRooms plane) {
        var bySlot = new long[plane.slotCount()];
        var byRoom = new long[plane.roomCount()];
        Arrays.fill(bySlot, Long.MAX_VALUE);
        Arrays.fill(byRoom, Long.MAX_VALUE);
        plane.forEach(entity, costs, (slot, room, position) -> {
            bySlot[slot] = Math.min(bySlot[slot], costs.at(entity, position));
            byRoom[room] = Math.min(byRoom[room], costs.at(entity, position));
        });
        long least = Arrays.stream(bySlot).min().orElseThrow();
        for (long[] margin : List.of(bySlot, byRoom)) {
            Arrays.setAll(margin, i -> margin[i] == Long.MAX_VALUE ? 0 : margin[i] - least);
        }
        return new Margins(least, bySlot, byRoom);
    }
}

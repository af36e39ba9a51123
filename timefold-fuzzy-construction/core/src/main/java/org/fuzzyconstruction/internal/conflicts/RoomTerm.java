package org.fuzzyconstruction.internal.conflicts;

import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/**
 * What the entities ask of rooms. Items are placed in slots, but each of an item's entities takes a room of its own.
 *
 * @param capacities for each slot and room; less than zero where it is closed
 * @param needs for each entity; none for a problem without rooms
 * @param entitiesOf for each item, its entities that need a room, largest first
 */
public record RoomTerm(long[][] capacities, Need[] needs, int[][] entitiesOf, int mixingCost) implements Term {

    /**
     * What one entity asks.
     *
     * @param choices the rooms that it may take, cheapest first
     * @param costs for every room
     */
    public record Need(int item, int size, boolean isExclusive, int kind, int[] choices, int[] costs, int leastCost) {

        boolean allows(int room) {
            for (int choice : choices) {
                if (choice == room) {
                    return true;
                }
            }
            return false;
        }
    }

    static RoomTerm none(int itemCount) {
        return new RoomTerm(new long[0][], new Need[0], new int[itemCount][0], 0);
    }

    @Override
    public Seating tally(Placement now, @Nullable Closures closures) {
        return new Seating(this, now, closures);
    }

    @Override
    public boolean isVoid() {
        return needs.length == 0;
    }

    @Override
    public boolean binds(int item) {
        return entitiesOf[item].length > 0;
    }

    @Override
    public boolean limitsSizes() {
        return true;
    }

    int roomCount() {
        return capacities.length == 0 ? 0 : capacities[0].length;
    }
}

package org.fuzzyconstruction.internal.tables;

/**
 * What the entities ask of rooms. Items are placed in slots, but each of an item's entities takes a room of its own.
 * Shared by threads, so never changed.
 *
 * @param capacities for each slot and room; less than zero where it is closed
 * @param entitiesOf for each item, its entities that need a room, largest first
 * @param start for each entity, the room that it had before the phase, or {@code NONE}
 */
public record Rooms(long[][] capacities, Need[] needs, int[][] entitiesOf, int mixingCost, int[] start) {

    /**
     * What one entity asks.
     *
     * @param choices the rooms that it may take, cheapest first
     * @param costs for every room
     */
    public record Need(int item, int size, boolean isExclusive, int kind, int[] choices, int[] costs) {

        int leastCost() {
            return choices.length == 0 ? 0 : costs[choices[0]];
        }

        public boolean allows(int room) {
            for (int choice : choices) {
                if (choice == room) {
                    return true;
                }
            }
            return false;
        }
    }

    static Rooms none(int itemCount) {
        return new Rooms(new long[0][], new Need[0], new int[itemCount][0], 0, new int[0]);
    }

    public boolean exist() {
        return needs.length > 0;
    }

    int roomCount() {
        return capacities.length == 0 ? 0 : capacities[0].length;
    }

    Rooms startingFrom(int[] otherStart) {
        return new Rooms(capacities, needs, entitiesOf, mixingCost, otherStart);
    }

    /** The space that the item needs in one room. Less than zero if it needs no room. */
    int largestSize(int item) {
        return entitiesOf[item].length == 0 ? -1 : needs[entitiesOf[item][0]].size();
    }
}

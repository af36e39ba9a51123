package org.fuzzyconstruction.internal.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * The rooms of a {@link TablesDraft}.
 *
 * @param capacities for each slot and room
 * @param wishes for each entity; none at all for a problem without rooms
 */
public record RoomsDraft(long[][] capacities, List<Wish> wishes, int mixingCost) {
    public static final RoomsDraft NONE = new RoomsDraft(new long[0][], List.of(), 0);

    /**
     * What one entity asks.
     *
     * @param costs for every room
     * @param room the one that it has now, or {@link Placement#NONE}
     */
    public record Wish(boolean needsRoom, BitSet allowed, int[] costs, boolean isExclusive, int kind, int room) {
        public static final Wish NO_ROOM = new Wish(false, new BitSet(), new int[0], false, 0, Placement.NONE);

        public Wish in(int otherRoom) {
            return new Wish(needsRoom, allowed, costs, isExclusive, kind, otherRoom);
        }
    }

    Rooms build(List<TablesDraft.Entity> entities, int[] itemOf, int[][] entitiesOf) {
        if (wishes.isEmpty() || capacities.length == 0) {
            return Rooms.none(entitiesOf.length);
        }
        var largest = new long[capacities[0].length];
        Arrays.setAll(
                largest,
                room -> Arrays.stream(capacities)
                        .mapToLong(row -> row[room])
                        .max()
                        .orElseThrow());
        var needs = new Rooms.Need[wishes.size()];
        Arrays.setAll(
                needs,
                entity -> need(
                        wishes.get(entity), itemOf[entity], entities.get(entity).size(), largest));
        return new Rooms(
                capacities,
                needs,
                Arrays.stream(entitiesOf)
                        .map(row -> Arrays.stream(row)
                                .filter(entity -> wishes.get(entity).needsRoom)
                                .toArray())
                        .toArray(int[][]::new),
                mixingCost,
                wishes.stream().mapToInt(Wish::room).toArray());
    }

    private static Rooms.Need need(Wish wish, int item, int size, long[] largest) {
        int[] choices = wish.allowed.stream()
                .filter(room -> largest[room] >= size)
                .boxed()
                .sorted(Comparator.comparingInt((Integer room) -> wish.costs[room])
                        .thenComparingLong(room -> largest[room]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Rooms.Need(item, size, wish.isExclusive, wish.kind, choices, wish.costs);
    }
}

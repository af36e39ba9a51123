package org.fuzzyconstruction.internal.conflicts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The rooms of a {@link ModelDraft}.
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
     */
    public record Wish(boolean needsRoom, BitSet allowed, int[] costs, boolean isExclusive, int kind) {
        public static final Wish NO_ROOM = new Wish(false, new BitSet(), new int[0], false, 0);
    }

    RoomTerm build(List<ModelDraft.Entity> entities, int[] itemOf, int[][] entitiesOf) {
        if (wishes.isEmpty() || capacities.length == 0) {
            return RoomTerm.none(entitiesOf.length);
        }
        var largest = new long[capacities[0].length];
        Arrays.setAll(
                largest,
                room -> Arrays.stream(capacities)
                        .mapToLong(row -> row[room])
                        .max()
                        .orElseThrow());
        var needs = new RoomTerm.Need[wishes.size()];
        Arrays.setAll(
                needs,
                entity -> need(
                        wishes.get(entity), itemOf[entity], entities.get(entity).size(), largest));
        return new RoomTerm(
                capacities,
                needs,
                Arrays.stream(entitiesOf)
                        .map(row -> Arrays.stream(row)
                                .filter(entity -> wishes.get(entity).needsRoom)
                                .toArray())
                        .toArray(int[][]::new),
                mixingCost);
    }

    private static RoomTerm.Need need(Wish wish, int item, int size, long[] largest) {
        int[] choices = wish.allowed.stream()
                .filter(room -> largest[room] >= size)
                .boxed()
                .sorted(Comparator.comparingInt((Integer room) -> wish.costs[room])
                        .thenComparingLong(room -> largest[room]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new RoomTerm.Need(
                item,
                size,
                wish.isExclusive,
                wish.kind,
                choices,
                wish.costs,
                choices.length == 0 ? 0 : wish.costs[choices[0]]);
    }
}

package org.fuzzyconstruction.internal.source.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.fuzzyconstruction.internal.costs.Grouping;

/**
 * A sum that has a group for each slot, or for each room in each slot, to which an entity adds the same wherever it goes.
 *
 * @param groups for each slot and room, or {@code NONE}
 * @param amounts for each entity: its size, or else which of the different things it is
 */
record PlaceGroups(int[][] groups, long[] amounts) {
    static Optional<PlaceGroups> of(Grouping grouping, PeriodsAndRooms plane) {
        var shares = grouping.shares();
        if (!grouping.isPlainSum() || !shares.dependsOn(plane.periodAxis()) || !plane.shows(shares)) {
            return Optional.empty();
        }
        var found = new PlaceGroups(
                new int[plane.slotCount()][shares.dependsOn(plane.roomAxis()) ? plane.roomCount() : 1],
                new long[plane.coordinates().entityCount()]);
        Arrays.stream(found.groups).forEach(row -> Arrays.fill(row, NONE));
        var misfits = new BitSet();
        plane.entities()
                .forEach(entity -> plane.forEach(entity, shares, (slot, room, position) -> {
                    if (!found.take(grouping, shares.at(entity, position), entity, slot, room)) {
                        misfits.set(entity);
                    }
                }));
        int[] used = Arrays.stream(found.groups)
                .flatMapToInt(Arrays::stream)
                .filter(group -> group != NONE)
                .toArray();
        return misfits.isEmpty() && Arrays.stream(used).distinct().count() == used.length
                ? Optional.of(found)
                : Optional.empty();
    }

    private boolean take(Grouping grouping, long share, int entity, int slot, int room) {
        int[] counters = grouping.countersOf(share);
        if (counters.length != 1) {
            return counters.length == 0;
        }
        int group = grouping.countsDistinct() ? grouping.groupOf()[counters[0]] : counters[0];
        long amount = grouping.countsDistinct() ? 1 + grouping.thingOf()[counters[0]] : grouping.amountsOf(share)[0];
        boolean fits = (groups[slot][room] == NONE || groups[slot][room] == group)
                && (amounts[entity] == 0 || amounts[entity] == amount);
        groups[slot][room] = group;
        amounts[entity] = amount;
        return fits && amount >= 0 && amount <= Integer.MAX_VALUE;
    }

    boolean isByRoom() {
        return groups[0].length > 1;
    }
}

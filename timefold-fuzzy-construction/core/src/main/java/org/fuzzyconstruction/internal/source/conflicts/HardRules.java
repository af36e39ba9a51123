package org.fuzzyconstruction.internal.source.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.GroupTerm;
import org.fuzzyconstruction.internal.costs.Grouping;
import org.fuzzyconstruction.internal.costs.PairTerm;
import org.fuzzyconstruction.internal.costs.PositionTable;
import org.fuzzyconstruction.internal.costs.SingleTerm;
import org.jspecify.annotations.Nullable;

/** The hard rules of a conflict model, as far as the hard terms amount to those. It may miss a rule, but adds none. */
final class HardRules {
    final PairRules pairs;
    final BitSet[] closedSlots;
    final BitSet[] closedRooms;
    final BitSet exclusive = new BitSet();
    final long[] slotCapacities;
    final long[][] roomCapacities;
    private final PeriodsAndRooms plane;
    private long @Nullable [] sizes;
    private boolean isComplete = true;

    HardRules(List<CostTerm> terms, PeriodsAndRooms plane) {
        this.plane = plane;
        pairs = new PairRules(plane);
        closedSlots = plane.entities().mapToObj(entity -> new BitSet()).toArray(BitSet[]::new);
        closedRooms = plane.entities().mapToObj(entity -> new BitSet()).toArray(BitSet[]::new);
        slotCapacities = LongStream.generate(() -> Long.MAX_VALUE)
                .limit(plane.slotCount())
                .toArray();
        roomCapacities = Stream.generate(() -> LongStream.generate(() -> Long.MAX_VALUE)
                        .limit(plane.roomCount())
                        .toArray())
                .limit(plane.slotCount())
                .toArray(long[][]::new);
        for (var term : terms) {
            isComplete &= term instanceof SingleTerm single
                    ? take(single.costs())
                    : term instanceof PairTerm pair
                            ? pairs.take(pair)
                            : term instanceof GroupTerm groups && take(groups);
        }
        if (plane.hasRooms()) {
            exclusive.or(pairs.exclusiveEntities());
        }
        isComplete &= pairs.isExplainedBy(exclusive);
    }

    /** Whether it has missed none. */
    boolean isComplete() {
        return isComplete;
    }

    int sizeOf(int entity) {
        return sizes == null ? 0 : (int) sizes[entity];
    }

    private boolean take(PositionTable costs) {
        if (!plane.shows(costs)) {
            return false;
        }
        var open = new boolean[plane.slotCount()][plane.roomCount()];
        var barred = new boolean[plane.slotCount()][plane.roomCount()];
        boolean isTaken = true;
        for (int number : plane.entities().toArray()) {
            var margins = Margins.of(number, costs, plane);
            isTaken &= margins.least() == 0;
            IntStream.range(0, plane.slotCount())
                    .filter(slot -> margins.bySlot()[slot] > 0)
                    .forEach(closedSlots[number]::set);
            IntStream.range(0, plane.roomCount())
                    .filter(room -> margins.byRoom()[room] > 0)
                    .forEach(closedRooms[number]::set);
            plane.forEach(number, costs, (slot, room, position) -> {
                boolean isFree = costs.at(number, position) == margins.least();
                open[slot][room] |= isFree;
                barred[slot][room] |= !isFree && margins.bySlot()[slot] == 0 && margins.byRoom()[room] == 0;
            });
        }
        for (int slot = 0; slot < open.length; slot++) {
            for (int room = 0; room < open[slot].length; room++) {
                roomCapacities[slot][room] = barred[slot][room] && !open[slot][room] ? -1 : roomCapacities[slot][room];
                isTaken &= !(barred[slot][room] && open[slot][room]);
            }
        }
        return isTaken;
    }

    private boolean take(GroupTerm term) {
        return Capacities.of(term, plane.budget())
                .filter(capacities -> take(term.grouping(), capacities))
                .isPresent();
    }

    private boolean take(Grouping grouping, long[] capacities) {
        boolean isOneEach =
                Arrays.stream(grouping.amounts()).flatMapToLong(Arrays::stream).allMatch(amount -> amount == 1)
                        && Arrays.stream(capacities).allMatch(capacity -> capacity == 1 || capacity == Long.MAX_VALUE);
        int[] occupied = grouping.countersOf(grouping.fixed());
        IntStream.range(0, occupied.length)
                .forEach(i -> capacities[occupied[i]] -= grouping.amountsOf(grouping.fixed())[i]);
        if (isOneEach && Arrays.equals(grouping.shares().axes(), new int[] {plane.periodAxis()})) {
            plane.entities()
                    .forEach(entity -> plane.forEach(entity, grouping.shares(), (slot, room, position) -> {
                        if (Arrays.stream(grouping.countersOf(grouping.shares().at(entity, position)))
                                .anyMatch(group -> capacities[group] < 1)) {
                            closedSlots[entity].set(slot);
                        }
                    }));
            return pairs.takeMembers(grouping);
        }
        return PlaceGroups.of(grouping, plane)
                .filter(groups -> take(groups, capacities, isOneEach))
                .isPresent();
    }

    /** A conflict model has only one size for an entity. */
    private boolean take(PlaceGroups groups, long[] capacities, boolean isOneEach) {
        boolean isExclusive = isOneEach
                && groups.isByRoom()
                && Arrays.stream(groups.amounts()).allMatch(amount -> amount == 1);
        if (isExclusive) {
            exclusive.set(0, groups.amounts().length);
        } else if (sizes == null || Arrays.equals(sizes, groups.amounts())) {
            sizes = groups.amounts();
        } else {
            return false;
        }
        for (int slot = 0; slot < plane.slotCount(); slot++) {
            for (int room = 0; room < groups.groups()[slot].length; room++) {
                int group = groups.groups()[slot][room];
                long capacity = group == NONE
                        ? Long.MAX_VALUE
                        : !isExclusive ? Math.max(0, capacities[group]) : capacities[group] < 1 ? -1 : Long.MAX_VALUE;
                long[] limited = groups.isByRoom() ? roomCapacities[slot] : slotCapacities;
                int index = groups.isByRoom() ? room : slot;
                limited[index] = Math.min(limited[index], capacity);
            }
        }
        return true;
    }
}

package org.fuzzyconstruction.internal.tables;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * All that a conflict model says, in numbers. Shared by threads, so never changed.
 *
 * @param capacities for each slot, the most that the sizes in it may add up to
 * @param allowed for each item, the slots in its range
 * @param start for each item, the slot that it had before the phase, or {@code NONE}
 * @param valueCosts for each item, what it costs by itself in each slot; no rows if all would be zero
 */
public record Tables(
        ConflictGraph graph,
        SlotCosts costs,
        int[] sizes,
        long[] capacities,
        BitSet[] allowed,
        BitSet pinned,
        int[] start,
        long[][] valueCosts,
        SideRules sideRules,
        Rooms rooms) {

    /** With no value costs, side rules or rooms. */
    public Tables(
            ConflictGraph graph,
            SlotCosts costs,
            int[] sizes,
            long[] capacities,
            BitSet[] allowed,
            BitSet pinned,
            int[] start) {
        this(
                graph,
                costs,
                sizes,
                capacities,
                allowed,
                pinned,
                start,
                new long[0][],
                SideRules.none(sizes.length),
                Rooms.none(sizes.length));
    }

    public int itemCount() {
        return sizes.length;
    }

    public int slotCount() {
        return capacities.length;
    }

    /** The same problem from another start. Of the items without a slot there, a pass places only those wanted. */
    public Tables resumed(Placement placement, BitSet wanted) {
        int[] slots = placement.slots();
        var untouched = (BitSet) pinned.clone();
        IntStream.range(0, itemCount())
                .filter(item -> slots[item] == NONE && !wanted.get(item))
                .forEach(untouched::set);
        return new Tables(
                graph,
                costs,
                sizes,
                capacities,
                allowed,
                untouched,
                slots,
                valueCosts,
                sideRules,
                rooms.startingFrom(placement.combinations()));
    }

    public long valueCost(int item, int slot) {
        return valueCosts.length == 0 ? 0 : valueCosts[item][slot];
    }

    /** What an item costs in a slot, rooms aside, given the weight that it shares with each slot. */
    public long costAt(int item, int slot, int[] sharedBySlot) {
        return costs.at(slot, sharedBySlot) + valueCost(item, slot);
    }

    public boolean mayMoveTo(int item, int slot) {
        return !pinned.get(item) && allowed[item].get(slot);
    }

    /** Whether anything but a conflict can keep an item out of a slot. */
    public boolean isRestricted() {
        return !pinned.isEmpty()
                || hasCapacities()
                || sideRules.exist()
                || rooms.exist()
                || Arrays.stream(allowed).anyMatch(slots -> slots.cardinality() < slotCount());
    }

    public boolean hasCapacities() {
        return Arrays.stream(capacities).anyMatch(capacity -> capacity < Long.MAX_VALUE);
    }

    /** The static criteria, as the graph gives them. */
    public double[] measure(Measure measure) {
        IntToDoubleFunction value = measure.equals(Measure.LE)
                ? item -> sizes[item]
                : measure.equals(Measure.LWD)
                        ? item -> Arrays.stream(graph.weights(item)).sum()
                        : item -> graph.neighbours(item).length;
        return IntStream.range(0, itemCount()).mapToDouble(value).toArray();
    }
}

package org.fuzzyconstruction.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.ordering.Measure;

/**
 * All that a conflict model says, in numbers. Shared by threads, so never changed.
 *
 * @param capacities for each slot, the most that the sizes in it may add up to
 * @param allowed for each item, the slots in its range
 * @param start for each item, the slot that it had before the phase, or {@link Board#NONE}
 */
public record GraphProblem(
        ConflictGraph graph,
        SlotCosts costs,
        int[] sizes,
        long[] capacities,
        BitSet[] allowed,
        BitSet pinned,
        int[] start) {

    public int itemCount() {
        return sizes.length;
    }

    public int slotCount() {
        return capacities.length;
    }

    /** The same problem from another start. Of the items without a slot there, a pass places only those wanted. */
    public GraphProblem resumed(int[] slots, BitSet wanted) {
        var untouched = (BitSet) pinned.clone();
        IntStream.range(0, itemCount())
                .filter(item -> slots[item] == Board.NONE && !wanted.get(item))
                .forEach(untouched::set);
        return new GraphProblem(graph, costs, sizes, capacities, allowed, untouched, slots);
    }

    public boolean mayMoveTo(int item, int slot) {
        return !pinned.get(item) && allowed[item].get(slot);
    }

    /** Whether anything but a conflict can keep an item out of a slot. */
    public boolean isRestricted() {
        return !pinned.isEmpty()
                || hasCapacities()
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

package org.fuzzyconstruction.internal.annealing.move;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;

/** The items that each may not share a slot with, as the non-zero words of a bit set, so that memory still grows with the conflicts. */
public final class Adjacency {
    final int[][] wordIndices;
    final long[][] words;
    /** Whether some of them are no neighbours in the graph. */
    final boolean[] hasOtherRivals;

    /** For each slot, all the words of the items that may never take it. */
    final long[][] barred;

    public Adjacency(CompiledModel model) {
        barred = new long[model.slotCount()][(model.itemCount() + Long.SIZE - 1) / Long.SIZE];
        var graph = model.graph();
        hasOtherRivals = new boolean[graph.itemCount()];
        wordIndices = new int[graph.itemCount()][];
        words = new long[graph.itemCount()][];
        for (int item = 0; item < graph.itemCount(); item++) {
            var neighbours = new BitSet();
            Arrays.stream(graph.neighbours(item)).forEach(neighbours::set);
            for (var term : model.terms()) {
                Arrays.stream(term.rivalsOf(item)).forEach(neighbours::set);
                for (int slot = term.binds(item) ? 0 : barred.length; slot < barred.length; slot++) {
                    barred[slot][item / Long.SIZE] |= term.closes(item, slot) ? 1L << item : 0;
                }
            }
            hasOtherRivals[item] = neighbours.cardinality() > graph.neighbours(item).length;
            long[] dense = neighbours.toLongArray();
            wordIndices[item] = IntStream.range(0, dense.length)
                    .filter(index -> dense[index] != 0)
                    .toArray();
            words[item] = Arrays.stream(dense).filter(word -> word != 0).toArray();
        }
    }
}

package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** Neighbours in the graph may not share a slot, and cost their weight times what lies between their two slots. */
public record ConflictTerm(ConflictGraph graph, SlotCosts costs) implements Term {
    @Override
    public SharedWeights tally(Placement now, @Nullable Closures closures) {
        return new SharedWeights(graph, costs, now.slots(), closures);
    }

    /**
     * For each item and slot, the weight shared with the neighbours there. Zero means no clash, and an item's row gives
     * its cost in any slot. A shift is O(degree).
     */
    public static final class SharedWeights implements Tally {
        private final ConflictGraph graph;
        private final SlotCosts costs;
        private final int[] slotOf;
        private final @Nullable Closures closures;
        private final int[][] shared;

        private SharedWeights(ConflictGraph graph, SlotCosts costs, int[] slotOf, @Nullable Closures closures) {
            this.graph = graph;
            this.costs = costs;
            this.slotOf = slotOf;
            this.closures = closures;
            shared = new int[graph.itemCount()][costs.slotCount()];
        }

        public boolean clashes(int item, int slot) {
            return shared[item][slot] != 0;
        }

        @Override
        public void clear() {
            for (int[] row : shared) {
                Arrays.fill(row, 0);
            }
        }

        @Override
        public double shift(int item, int from, int to) {
            if (from == NONE || to == NONE || closures != null) {
                share(item, from, -1);
                share(item, to, 1);
            } else {
                int[] neighbours = graph.neighbours(item);
                int[] weights = graph.weights(item);
                for (int i = 0; i < neighbours.length; i++) {
                    int[] row = shared[neighbours[i]];
                    row[from] -= weights[i];
                    row[to] += weights[i];
                }
            }
            return costIn(item, to) - costIn(item, from);
        }

        private void share(int item, int slot, int sign) {
            int[] neighbours = graph.neighbours(item);
            int[] weights = graph.weights(item);
            for (int i = 0; slot != NONE && i < neighbours.length; i++) {
                int[] row = shared[neighbours[i]];
                int before = row[slot];
                row[slot] += sign * weights[i];
                if ((before == 0 || row[slot] == 0) && closures != null) {
                    closures.change(neighbours[i], slot, sign);
                }
            }
        }

        @Override
        public double costIn(int item, int slot) {
            return slot == NONE ? 0 : (double) costs.at(slot, shared[item]);
        }

        @Override
        public double costOf(int item) {
            return costIn(item, slotOf[item]);
        }

        @Override
        public double estimate(ItemMove move, int[] after) {
            if (move.isExchange()) {
                return priceExchange(move);
            }
            double change = 0;
            for (int i = 0; i < move.itemCount() && change < FORBIDDEN; i++) {
                int item = move.choice(i);
                change += move.itemCount() == 1 ? priceAlone(item, after[item]) : priceAmongOthers(item, after);
            }
            return change;
        }

        private double priceExchange(ItemMove move) {
            long across = costs.between(slotOf[move.choice(0)], move.value(0));
            double change = 0;
            for (int i = 0; i < move.itemCount(); i++) {
                int from = slotOf[move.choice(i)];
                int to = move.value(i);
                int[] row = shared[move.choice(i)];
                // Neighbours in the two slots move along, so those pairs cost what they did.
                change += (double) (costs.at(to, row) - costs.at(from, row) + across * (row[to] - row[from]));
            }
            return change;
        }

        private double priceAlone(int item, int to) {
            return to != NONE && clashes(item, to) ? FORBIDDEN : costIn(item, to) - costOf(item);
        }

        /** A pair of which both move is counted by the first. */
        private double priceAmongOthers(int item, int[] after) {
            int[] neighbours = graph.neighbours(item);
            int[] weights = graph.weights(item);
            long change = 0;
            for (int i = 0; i < neighbours.length; i++) {
                int other = neighbours[i];
                if (after[other] == after[item] && after[item] != NONE) {
                    return FORBIDDEN;
                }
                if (after[other] == slotOf[other] || item < other) {
                    change += (long) weights[i]
                            * (costs.between(after[item], after[other]) - costs.between(slotOf[item], slotOf[other]));
                }
            }
            return (double) change;
        }
    }
}

package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/**
 * What holds for an item by itself, wherever the others stand.
 *
 * @param allowed for each item, the slots that it may move to
 * @param costs for each item, what it costs in each slot; an empty row for nothing
 */
record ValueTerm(BitSet[] allowed, long[][] costs, int slotCount) implements Term {
    @Override
    public boolean isVoid() {
        return Arrays.stream(allowed).allMatch(slots -> slots.cardinality() == slotCount)
                && Arrays.stream(costs).allMatch(row -> row.length == 0);
    }

    @Override
    public boolean binds(int item) {
        return allowed[item].cardinality() < slotCount;
    }

    @Override
    public boolean closes(int item, int slot) {
        return !allowed[item].get(slot);
    }

    @Override
    public Tally tally(Placement now, @Nullable Closures closures) {
        for (int item = 0; closures != null && item < allowed.length; item++) {
            for (int slot = allowed[item].nextClearBit(0);
                    slot < slotCount;
                    slot = allowed[item].nextClearBit(slot + 1)) {
                closures.change(item, slot, 1);
            }
        }
        return new Tally() {
            @Override
            public double shift(int item, int from, int to) {
                return costIn(item, to) - costIn(item, from);
            }

            @Override
            public double costIn(int item, int slot) {
                return slot == NONE || costs[item].length == 0 ? 0 : (double) costs[item][slot];
            }

            @Override
            public double costOf(int item) {
                return costIn(item, now.slots()[item]);
            }

            @Override
            public double estimate(ItemMove move, int[] after) {
                double change = 0;
                for (int i = 0; i < move.itemCount(); i++) {
                    int item = move.choice(i);
                    if (after[item] != NONE && !allowed[item].get(after[item])) {
                        return FORBIDDEN;
                    }
                    change += costIn(item, after[item]) - costOf(item);
                }
                return change;
            }

            @Override
            public void addBlockers(int item, int slot, Blockers blockers, RandomGenerator random) {
                if (!allowed[item].get(slot)) {
                    blockers.giveUp();
                }
            }
        };
    }
}

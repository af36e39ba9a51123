package org.fuzzyconstruction.internal.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The capacity left in each slot. Does no work for a problem without capacities. */
final class SlotLoads {
    private final int[] sizes;
    private final boolean hasCapacities;
    private final SpaceWatch watch;
    private final BitSet[] occupants;

    SlotLoads(Tables tables, Term.Closures listener) {
        sizes = tables.sizes();
        hasCapacities = tables.hasCapacities();
        watch = new SpaceWatch(hasCapacities ? sizes : new int[0], tables.capacities(), listener);
        occupants = Stream.generate(BitSet::new).limit(tables.slotCount()).toArray(BitSet[]::new);
    }

    void clear() {
        watch.clear();
        Arrays.stream(occupants).forEach(BitSet::clear);
    }

    /** An item enters the slot (sign 1) or leaves it (sign -1). */
    void change(int item, int slot, int sign) {
        if (hasCapacities) {
            occupants[slot].set(item, sign > 0);
            watch.set(slot, watch.spaceIn(slot) - (long) sign * sizes[item]);
        }
    }

    /** Adds to the blockers until the item has room. */
    void addBlockers(int item, int slot, Blockers blockers, RandomGenerator random) {
        if (sizes[item] <= watch.spaceIn(slot)) {
            return;
        }
        long lacking = sizes[item]
                - watch.spaceIn(slot)
                - blockers.items()
                        .filter(occupants[slot]::get)
                        .mapToLong(blocker -> sizes[blocker])
                        .sum();
        int[] candidates =
                lacking > 0 ? occupants[slot].stream().filter(blockers::mayAdd).toArray() : new int[0];
        for (int left = candidates.length; left > 0 && lacking > 0; left--) {
            int pick = betterToEvict(candidates, random.nextInt(left), random.nextInt(left), lacking);
            blockers.add(candidates[pick]);
            lacking -= sizes[candidates[pick]];
            candidates[pick] = candidates[left - 1];
        }
        if (lacking > 0) {
            blockers.giveUp();
        }
    }

    /** Of two drawn at random, so that rescheduling does not repeat itself: the one nearer to the room lacking. */
    private int betterToEvict(int[] candidates, int a, int b, long lacking) {
        return Math.abs(sizes[candidates[a]] - lacking) <= Math.abs(sizes[candidates[b]] - lacking) ? a : b;
    }
}

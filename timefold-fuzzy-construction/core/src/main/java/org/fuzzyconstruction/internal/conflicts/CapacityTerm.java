package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** The sizes of the items in a slot may add up to no more than its capacity. */
record CapacityTerm(int[] sizes, long[] capacities) implements Term {
    @Override
    public boolean isVoid() {
        return Arrays.stream(capacities).allMatch(capacity -> capacity == Long.MAX_VALUE);
    }

    @Override
    public boolean limitsSizes() {
        return true;
    }

    @Override
    public Tally tally(Placement now, @Nullable Closures closures) {
        return new Loads(now.slots(), new SpaceWatch(sizes, capacities, closures));
    }

    private final class Loads implements Tally {
        private final int[] slotOf;
        private final SpaceWatch space;
        private final long[] added = new long[capacities.length];
        private final BitSet[] occupants =
                Stream.generate(BitSet::new).limit(capacities.length).toArray(BitSet[]::new);

        Loads(int[] slotOf, SpaceWatch space) {
            this.slotOf = slotOf;
            this.space = space;
        }

        @Override
        public void clear() {
            space.clear();
            Arrays.stream(occupants).forEach(BitSet::clear);
        }

        @Override
        public double shift(int item, int from, int to) {
            load(item, from, -1);
            load(item, to, 1);
            return 0;
        }

        private void load(int item, int slot, int sign) {
            if (slot != NONE) {
                occupants[slot].set(item, sign > 0);
                space.set(slot, space.spaceIn(slot) - (long) sign * sizes[item]);
            }
        }

        @Override
        public double check(ItemMove move, int[] after, double slack) {
            tryOut(move, 1);
            boolean fits = true;
            for (int i = 0; i < move.itemCount(); i++) {
                int slot = move.value(i);
                fits &= slot == NONE || added[slot] <= Math.max(0, space.spaceIn(slot));
            }
            tryOut(move, -1);
            return fits ? 0 : FORBIDDEN;
        }

        private void tryOut(ItemMove move, long sign) {
            for (int i = 0; i < move.itemCount(); i++) {
                int item = move.choice(i);
                if (slotOf[item] != NONE) {
                    added[slotOf[item]] -= sign * sizes[item];
                }
                if (move.value(i) != NONE) {
                    added[move.value(i)] += sign * sizes[item];
                }
            }
        }

        @Override
        public void addBlockers(int item, int slot, Blockers blockers, RandomGenerator random) {
            if (sizes[item] <= space.spaceIn(slot)) {
                return;
            }
            long lacking = sizes[item]
                    - space.spaceIn(slot)
                    - blockers.items()
                            .filter(occupants[slot]::get)
                            .mapToLong(blocker -> sizes[blocker])
                            .sum();
            int[] candidates = lacking > 0
                    ? occupants[slot].stream().filter(blockers::mayAdd).toArray()
                    : new int[0];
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
}

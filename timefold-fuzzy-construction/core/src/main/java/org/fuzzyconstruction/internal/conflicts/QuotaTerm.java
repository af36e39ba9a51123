package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/**
 * At most so many of some items within any one window of slots, such as a student's exams in a day.
 *
 * @param quotas for each item, those that it counts against
 */
record QuotaTerm(Quota[][] quotas) implements Term {
    @Override
    public boolean isVoid() {
        return IntStream.range(0, quotas.length).noneMatch(this::binds);
    }

    @Override
    public boolean binds(int item) {
        return quotas[item].length > 0;
    }

    @Override
    public Tally tally(Placement now, @Nullable Closures closures) {
        return new Tally() {
            @Override
            public double shift(int item, int from, int to) {
                for (int i = 0; closures != null && i < quotas[item].length; i++) {
                    quotas[item][i].report(item, from, now.slots(), closures, -1);
                    quotas[item][i].report(item, to, now.slots(), closures, 1);
                }
                return 0;
            }

            @Override
            public double check(ItemMove move, int[] after, double slack) {
                for (int i = 0; i < move.itemCount(); i++) {
                    for (var quota : quotas[move.choice(i)]) {
                        if (quota.isExceededAround(move.value(i), after)) {
                            return FORBIDDEN;
                        }
                    }
                }
                return 0;
            }

            @Override
            public void addBlockers(int item, int slot, Blockers blockers, RandomGenerator random) {
                for (var quota : quotas[item]) {
                    quota.addBlockers(item, slot, now.slots(), blockers, random);
                }
            }
        };
    }

    /** @param items ascending; an item is listed once for each of its entities that counts */
    record Quota(int most, int[] items, Windows windows) {
        private boolean isExceededAround(int slot, int[] slotOf) {
            for (int window : windows.containing(slot)) {
                if (count(window, slotOf, NONE) > most) {
                    return true;
                }
            }
            return false;
        }

        /** A window closes to an item when the one that enters it leaves that item too little of the quota. */
        private void report(int item, int slot, int[] slotOf, Closures closures, int sign) {
            int share = share(item);
            for (int window : windows.containing(slot)) {
                int count = count(window, slotOf, item);
                for (int other : items) {
                    int withOther = windows.contains(window, slotOf[other]) ? count : count + share(other);
                    if (other != item && withOther <= most && withOther + share > most) {
                        for (int closed : windows.slots[window]) {
                            closures.change(other, closed, sign);
                        }
                    }
                }
            }
        }

        private void addBlockers(int item, int slot, int[] slotOf, Blockers blockers, RandomGenerator random) {
            for (int window : windows.containing(slot)) {
                int excess = share(item) - most;
                for (int other : items) {
                    excess += other != item && windows.contains(window, slotOf[other]) && !blockers.contains(other)
                            ? 1
                            : 0;
                }
                int first = excess > 0 ? random.nextInt(items.length) : 0;
                for (int i = 0; i < items.length && excess > 0; i++) {
                    int other = items[(first + i) % items.length];
                    if (other != item && windows.contains(window, slotOf[other]) && blockers.mayAdd(other)) {
                        blockers.add(other);
                        excess -= share(other);
                    }
                }
                if (excess > 0) {
                    blockers.giveUp();
                }
            }
        }

        private int count(int window, int[] slotOf, int leftOut) {
            int count = 0;
            for (int item : items) {
                count += item != leftOut && windows.contains(window, slotOf[item]) ? 1 : 0;
            }
            return count;
        }

        int share(int item) {
            int from = Arrays.binarySearch(items, item);
            int to = from;
            while (from > 0 && items[from - 1] == item) {
                from--;
            }
            while (to < items.length && items[to] == item) {
                to++;
            }
            return to - from;
        }
    }

    /** Sets of slots, such as days, which may overlap. */
    static final class Windows {
        private static final int[] NO_WINDOWS = {};

        private final List<BitSet> windows;
        private final int[][] containing;
        private final int[][] slots;

        Windows(List<BitSet> windows, int slotCount) {
            this.windows = windows;
            slots = windows.stream().map(window -> window.stream().toArray()).toArray(int[][]::new);
            containing = new int[slotCount][];
            Arrays.setAll(
                    containing,
                    slot -> IntStream.range(0, windows.size())
                            .filter(window -> contains(window, slot))
                            .toArray());
        }

        int[] containing(int slot) {
            return slot == NONE ? NO_WINDOWS : containing[slot];
        }

        private boolean contains(int window, int slot) {
            return slot != NONE && windows.get(window).get(slot);
        }
    }
}

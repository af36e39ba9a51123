package org.fuzzyconstruction.internal.tables;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * At most so many of these items within any one window.
 *
 * @param items an item is listed once for each of its entities that counts
 */
record Quota(int most, int[] items, Windows windows) {

    boolean isExceededAround(int slot, int[] slotOf) {
        for (int window : windows.containing(slot)) {
            if (count(window, slotOf) > most) {
                return true;
            }
        }
        return false;
    }

    /** A window closes to an item when the others in it leave that item too little of the quota. */
    void closedBy(int placed, int[] slotOf, SideRules.Closures closures) {
        int share = share(placed);
        for (int window : windows.containing(slotOf[placed])) {
            int count = count(window, slotOf);
            for (int other : items) {
                int countWithOther = windows.contains(window, slotOf[other]) ? count : count + share(other);
                if (other != placed && countWithOther > most && countWithOther - share <= most) {
                    for (int slot : windows.slots(window)) {
                        closures.close(other, slot, slot + 1);
                    }
                }
            }
        }
    }

    void addBlockers(int item, int slot, int[] slotOf, Blockers blockers, RandomGenerator random) {
        for (int window : windows.containing(slot)) {
            int excess = share(item) - most;
            for (int other : items) {
                excess += windows.contains(window, slotOf[other]) && !blockers.contains(other) ? 1 : 0;
            }
            int first = excess > 0 ? random.nextInt(items.length) : 0;
            for (int i = 0; i < items.length && excess > 0; i++) {
                int other = items[(first + i) % items.length];
                if (windows.contains(window, slotOf[other]) && blockers.mayAdd(other)) {
                    blockers.add(other);
                    excess -= share(other);
                }
            }
            if (excess > 0) {
                blockers.giveUp();
            }
        }
    }

    private int count(int window, int[] slotOf) {
        int count = 0;
        for (int item : items) {
            count += windows.contains(window, slotOf[item]) ? 1 : 0;
        }
        return count;
    }

    /** The items are sorted, so the copies of one stand together. */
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

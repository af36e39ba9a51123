package org.fuzzyconstruction.internal.tables;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The hard rules among items other than conflicts: apart, after, quotas and overlaps. Immutable, so each question comes with the
 * slots that the items have.
 */
public final class SideRules {
    private final int[][] apart;
    private final int[][] earlier;
    private final int[][] later;
    private final Quota[][] quotas;
    private final Overlaps overlaps;
    private final boolean exist;

    /** Hears of a range of slots, the last one excluded, that an item may not take. */
    interface Closures {
        void close(int item, int fromSlot, int toSlot);
    }

    /** Each array has a row for each item: those that it is apart from, comes after, or comes before. */
    SideRules(int[][] apart, int[][] earlier, int[][] later, Quota[][] quotas, Overlaps overlaps) {
        this.overlaps = overlaps;
        this.apart = apart;
        this.earlier = earlier;
        this.later = later;
        this.quotas = quotas;
        exist = IntStream.range(0, apart.length).anyMatch(this::bind);
    }

    static SideRules none(int itemCount) {
        var noItems = new int[itemCount][0];
        return new SideRules(noItems, noItems, noItems, new Quota[itemCount][0], Overlaps.NONE);
    }

    public boolean exist() {
        return exist;
    }

    public boolean bind(int item) {
        return apart[item].length
                        + earlier[item].length
                        + later[item].length
                        + quotas[item].length
                        + overlaps.concerned(item).length
                > 0;
    }

    /** The items that it may not share a slot with. Not a copy. */
    public int[] apart(int item) {
        return apart[item];
    }

    /** Whether a placed item keeps to its orders, quotas and overlaps. */
    public boolean holdFor(int item, int[] slotOf) {
        int slot = slotOf[item];
        for (int other : earlier[item]) {
            if (slotOf[other] >= slot) {
                return false;
            }
        }
        for (int other : later[item]) {
            if (slotOf[other] != NONE && slotOf[other] <= slot) {
                return false;
            }
        }
        for (int other : overlaps.concerned(item)) {
            if (overlaps.between(slot, slotOf[other])) {
                return false;
            }
        }
        for (var quota : quotas[item]) {
            if (quota.isExceededAround(slot, slotOf)) {
                return false;
            }
        }
        return true;
    }

    /** Reports what a placed item closes to others. Taking it out opens just that again. */
    void closedBy(int item, int[] slotOf, int slotCount, Closures closures) {
        int slot = slotOf[item];
        for (int other : apart[item]) {
            closures.close(other, slot, slot + 1);
        }
        for (int other : earlier[item]) {
            closures.close(other, slot, slotCount);
        }
        for (int other : later[item]) {
            closures.close(other, 0, slot + 1);
        }
        for (int other : overlaps.concerned(item)) {
            overlaps.closeAround(slot, other, closures);
        }
        for (var quota : quotas[item]) {
            quota.closedBy(item, slotOf, closures);
        }
    }

    /** Adds the placed items that must leave before an unplaced one can take the slot. */
    void addBlockers(int item, int slot, int[] slotOf, Blockers blockers, RandomGenerator random) {
        for (int other : apart[item]) {
            blockers.addIf(slotOf[other] == slot, other);
        }
        for (int other : earlier[item]) {
            blockers.addIf(slotOf[other] >= slot, other);
        }
        for (int other : later[item]) {
            blockers.addIf(slotOf[other] != NONE && slotOf[other] <= slot, other);
        }
        for (int other : overlaps.concerned(item)) {
            blockers.addIf(overlaps.between(slot, slotOf[other]), other);
        }
        for (var quota : quotas[item]) {
            quota.addBlockers(item, slot, slotOf, blockers, random);
        }
    }

    /** Takes from the allowed slots those that would leave an earlier or later item none. */
    void narrow(BitSet[] allowed, BitSet pinned) {
        boolean hasNarrowed = exist;
        while (hasNarrowed) {
            hasNarrowed = false;
            for (int item = 0; item < allowed.length; item++) {
                hasNarrowed |= !pinned.get(item) && narrow(item, allowed);
            }
        }
    }

    /** Rules that cannot all hold leave the item its last slots, so that as many as possible are placed. */
    private boolean narrow(int item, BitSet[] allowed) {
        var slots = (BitSet) allowed[item].clone();
        for (int other : earlier[item]) {
            slots.clear(0, allowed[other].nextSetBit(0) + 1);
        }
        for (int other : later[item]) {
            if (!allowed[other].isEmpty()) {
                slots.clear(allowed[other].length() - 1, Integer.MAX_VALUE);
            }
        }
        boolean isNarrower = !slots.isEmpty() && !slots.equals(allowed[item]);
        allowed[item] = isNarrower ? slots : allowed[item];
        return isNarrower;
    }
}

package org.fuzzyconstruction.internal.construction.pass;

import java.util.List;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.Stopped;

/**
 * What a pass knows of a problem: numbered items, numbered slots, and which item stands where. A board that has to
 * probe for its answers throws {@link Stopped} once its budget is spent.
 */
public interface Board {
    int itemCount();

    int slotCount();

    /** Takes back all changes since the board was made, and forgets the watcher. */
    void reset();

    int slotOf(int item);

    /** The items that a pass has to place. */
    int[] unplacedItems();

    /** The paper's saturation degree: how many slots the item could still take. */
    int openSlotCount(int item);

    /** Kept up to date only for a watcher that {@linkplain Watcher#followsNeighbours follows neighbours}. */
    int placedNeighbourCount(int item);

    void watch(Watcher watcher);

    /** The open slot of least cost for an unplaced item, or {@code NONE}. Of equals, the first in the given order. */
    int cheapestOpenSlot(int item, int[] tieOrder);

    /** Whether a placed item has an open slot besides its own. */
    boolean canMove(int item);

    /** From 0 to 1: how hard a bumped item is to find room for. Zero where slots have no capacities. */
    double bulk(int item);

    /** The slots that could be cleared for an unplaced item. Empty if no rescheduling can ever place it. */
    List<Opening> openings(int item, RandomGenerator random);

    /** The iterations of rescheduling that are worth making without a gain, from where it stands. The dearer they are, the fewer. */
    int leastPatience();

    /** Runs the rescheduling of a pass. A board that pays for its answers keeps back some of its budget for what follows. */
    default void reschedule(Runnable rescheduling) {
        rescheduling.run();
    }

    void place(int item, int slot);

    void remove(int item);

    /** The cost of what is placed, most important level first. Less is better. */
    double[] cost();

    /** The first level of the cost cannot fall below this as more items are placed. */
    double costFloor();

    /** The part of the cost that a placed item bears. */
    double costOf(int item);

    Placement placement();

    void restore(Placement placement);

    /** A slot, and the placed items that would have to leave before another can take it. */
    record Opening(int slot, int[] blockers) {}

    /** Hears of items whose difficulty may have changed. */
    interface Watcher {
        void changed(int item);

        boolean followsNeighbours();

        /** Whether the counts are worth finding out ahead of need, on a board that has to pay for them. */
        boolean needsLookahead();

        /** The waiting items, for a board that can afford to follow only the first few. */
        int[] hardestFirst();
    }
}

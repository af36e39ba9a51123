package org.fuzzyconstruction.internal.conflicts;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/**
 * One kind of rule or cost in a conflict model. A term is data that threads share, and each thread keeps a {@link Tally} of it.
 * Construction and annealing know no kind but through that.
 */
public interface Term {
    /** The price of what breaks a hard rule. */
    double FORBIDDEN = Double.POSITIVE_INFINITY;

    /**
     * Starts with no item placed, and reports what is closed even then.
     *
     * @param now where all stands; the caller keeps it up to date
     * @param closures null if nobody listens
     */
    Tally tally(Placement now, @Nullable Closures closures);

    /** Whether it says nothing of this problem, and can be left out. */
    default boolean isVoid() {
        return false;
    }

    /** Items that the term keeps out of this one's slot, so that a Kempe chain must take them along. */
    default int[] rivalsOf(int item) {
        return new int[0];
    }

    /** Whether it has a hard rule for this item in particular, other than conflicts. */
    default boolean binds(int item) {
        return false;
    }

    /** Whether it keeps the item out of the slot, wherever the others stand. */
    default boolean closes(int item, int slot) {
        return false;
    }

    /** Whether a large item is harder to place than a small one. */
    default boolean limitsSizes() {
        return false;
    }

    /** Hears of a reason that keeps an item out of a slot: 1 when it arises, and -1 when it ends. */
    interface Closures {
        void change(int item, int slot, int sign);
    }

    /** A term's running state. A hard rule needs none of the methods on costs. */
    interface Tally {
        /** Back to no item placed. Reports nothing. */
        default void clear() {}

        /**
         * Follows an item to another slot, whether or not it fits there. Either may be {@code NONE}. The placement shows
         * the item's old slot and its new rooms.
         *
         * @return what that adds to the cost
         */
        double shift(int item, int from, int to);

        /** What an unplaced item would cost in a slot that is not closed to it. */
        default double costIn(int item, int slot) {
            return 0;
        }

        /** The most that a placed item could save. */
        default double costOf(int item) {
            return 0;
        }

        /**
         * The least that a move can add to the cost. It is asked of every move, so it should be quick.
         *
         * @param after the slots that all items would have
         */
        default double estimate(ItemMove move, int[] after) {
            return 0;
        }

        /**
         * What the move that was last estimated adds beyond that, or {@link #FORBIDDEN}. It is asked only while the move
         * can still be accepted, and may give up with any amount above the slack.
         */
        default double check(ItemMove move, int[] after, double slack) {
            return 0;
        }

        /** Adds the items that must leave before this one can enter a slot that it is not in. */
        default void addBlockers(int item, int slot, Blockers blockers, RandomGenerator random) {}
    }
}

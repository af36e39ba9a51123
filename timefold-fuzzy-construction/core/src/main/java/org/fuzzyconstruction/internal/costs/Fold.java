package org.fuzzyconstruction.internal.costs;

import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Makes tuples of a group's members, as a {@code groupBy} does, or a join of those with one key. It runs the user's code. */
public interface Fold {
    /**
     * A group without members.
     *
     * @param isFed whether its tuples go on to another grouping, which keeps them while the group changes
     */
    Content open(int group, boolean isFed);

    /** Whether a group without members can have a tuple. */
    default boolean emitsWhenEmpty() {
        return false;
    }

    /** One group. */
    interface Content {
        /**
         * Returns what takes it out again.
         *
         * @param identity differs for members that differ
         */
        default Runnable add(Member member, long identity) {
            return () -> {};
        }

        /** Gives each tuple with a number, which is the same whenever this group gives the same tuple. The sink must copy one to keep it. */
        void emit(long load, ObjLongConsumer<@Nullable Object[]> sink);
    }
}

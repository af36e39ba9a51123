package org.fuzzyconstruction.internal.source.streams;

import java.util.List;
import org.fuzzyconstruction.internal.costs.Fold;
import org.jspecify.annotations.Nullable;

/** What one kind of {@link Layer} does. A term goes on using it, so it may hold nothing of the working solution. */
interface Folding {
    /** Adds the tuple to its groups, if it has any. */
    void sort(@Nullable Object[] tuple, int side, GroupFit fit);

    /** @param keys by the numbers of the groups. More may be added later */
    Fold fold(List<@Nullable Object> keys);

    /** The keys of the groups that exist even without a member. */
    default List<?> standingKeys() {
        return List.of();
    }

    /** Whether it adds amounts to its groups, and no members. */
    default boolean isSum() {
        return false;
    }
}

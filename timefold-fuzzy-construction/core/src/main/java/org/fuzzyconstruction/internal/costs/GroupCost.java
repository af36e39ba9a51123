package org.fuzzyconstruction.internal.costs;

import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What one constraint makes of the tuples that come of groups. It notes whatever the user's code throws on the way. */
public final class GroupCost {
    final ToLongFunction<@Nullable Object[]> ofTuple;
    final boolean isNeverNegative;
    private volatile @Nullable Throwable failure;

    public GroupCost(ToLongFunction<@Nullable Object[]> ofTuple, boolean isNeverNegative) {
        this.isNeverNegative = isNeverNegative;
        this.ofTuple = ofTuple;
    }

    void blame(Throwable thrown) {
        failure = thrown;
    }

    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }
}

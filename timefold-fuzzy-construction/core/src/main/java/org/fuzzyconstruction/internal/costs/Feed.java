package org.fuzzyconstruction.internal.costs;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tuples that come of one grouping, as members of the next. It remembers them for each group and load. */
public final class Feed {
    private static final int MOST_REMEMBERED = 200_000;

    final Grouping source;
    private final Sorting sorting;
    private final Map<Long, Share> known = new HashMap<>();
    private long remembered;

    /** Sorts tuples into the next groups. */
    public interface Sorting {
        /** @param identity is the same whenever the tuple is */
        void add(@Nullable Object[] tuple, long identity);

        /** Of those that were added since it was last called. */
        Share take();
    }

    public Feed(Grouping source, Sorting sorting) {
        this.source = source;
        this.sorting = sorting;
    }

    @Nullable
    Share recall(int group, long load) {
        return known.get(Hashes.of(group, load));
    }

    /** The answer can then be recalled. */
    void ask(int group, long load, Fold.Content content) {
        // An earlier question may have ended in an exception.
        sorting.take();
        content.emit(load, (tuple, identity) -> sorting.add(tuple, Hashes.of(group, identity)));
        var share = sorting.take();
        remembered += 1 + share.counters().length;
        if (remembered > MOST_REMEMBERED) {
            known.clear();
            remembered = 0;
        }
        known.put(Hashes.of(group, load), share);
    }
}

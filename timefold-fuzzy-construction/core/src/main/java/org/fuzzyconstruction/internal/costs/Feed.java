package org.fuzzyconstruction.internal.costs;

import org.jspecify.annotations.Nullable;

/** The tuples that come of one grouping, as members of the next. */
public record Feed(Grouping source, Sorting sorting) {
    /** Sorts tuples into the next groups. */
    public interface Sorting {
        /** @param identity is the same whenever the tuple is */
        void add(@Nullable Object[] tuple, long identity);

        /** Of those that were added since it was last called. */
        Share take();
    }

    Share ask(int group, long load, Fold.Content content) {
        // An earlier question may have ended in an exception.
        sorting.take();
        content.emit(load, (tuple, identity) -> sorting.add(tuple, Hashes.of(group, identity)));
        return sorting.take();
    }
}

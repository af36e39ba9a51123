package org.fuzzyconstruction.internal.host.stream;

import org.jspecify.annotations.Nullable;

/** One of the user's functions, predicates or weighers, whatever its arity. */
public interface TupleFunction {
    /** Takes as many elements as it needs, starting at the given one. */
    @Nullable
    Object apply(@Nullable Object[] tuple, int from);

    default boolean holds(@Nullable Object[] tuple, int from) {
        return Boolean.TRUE.equals(apply(tuple, from));
    }
}

package org.fuzzyconstruction.internal.host.stream;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the user's functions, predicates or weighers, whatever its arity. */
public interface TupleFunction {
    /** Takes as many elements as it needs, starting at the given one. */
    @Nullable
    Object apply(@Nullable Object[] tuple, int from);

    default boolean holds(@Nullable Object[] tuple, int from) {
        return Boolean.TRUE.equals(apply(tuple, from));
    }

    /** What each of these gives. */
    static List<@Nullable Object> all(List<TupleFunction> functions, @Nullable Object[] tuple, int from) {
        var results = new Object[functions.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = functions.get(i).apply(tuple, from);
        }
        return Arrays.asList(results);
    }

    /** Gives one element. */
    static TupleFunction element(int index) {
        return (tuple, from) -> tuple[from + index];
    }
}

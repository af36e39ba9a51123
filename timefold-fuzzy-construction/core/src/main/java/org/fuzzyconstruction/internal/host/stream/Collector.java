package org.fuzzyconstruction.internal.host.stream;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One collector of a {@code groupBy}: Timefold's, or the user's own.
 *
 * @param inputs gives all that it reads of a tuple. Empty if that is not known
 * @param sum if it is one of whole numbers, which needs no container
 */
public record Collector(
        String name, Supplier<Container> containers, Optional<TupleFunction> inputs, Optional<Sum> sum) {
    /** What it has collected of one group. */
    public interface Container {
        /** Returns what takes the tuple out again. */
        Runnable add(@Nullable Object[] tuple);

        /** May change with the container. */
        @Nullable
        Object result();
    }

    /**
     * A {@code sum}, a {@code count} or a {@code countDistinct}.
     *
     * @param input what a tuple adds, or else the thing of which different ones are counted
     */
    public record Sum(TupleFunction input, boolean countsDistinct, boolean givesInt) {
        public static final Sum COUNT = new Sum((tuple, from) -> 1, false, false);

        public Object result(long amount) {
            return givesInt ? (Object) Math.toIntExact(amount) : (Object) amount;
        }
    }
}

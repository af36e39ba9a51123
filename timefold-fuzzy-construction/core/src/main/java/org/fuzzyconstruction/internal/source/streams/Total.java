package org.fuzzyconstruction.internal.source.streams;

import static java.util.Objects.requireNonNull;

import java.util.function.ToLongFunction;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.jspecify.annotations.Nullable;

/** Adds up the match weights of what a plan makes of tuples. */
final class Total implements Plan.Sink {
    private final Plan.Sink stages;
    private long sum;

    /** @param inUnits makes a whole number of a match weight */
    Total(Plan plan, TupleFunction matchWeight, ToLongFunction<Number> inUnits) {
        stages = plan.into(tuple ->
                sum = Math.addExact(sum, inUnits.applyAsLong((Number) requireNonNull(matchWeight.apply(tuple, 0)))));
    }

    @Override
    public void accept(@Nullable Object[] tuple) {
        stages.accept(tuple);
    }

    /** Of the tuples since it was last taken. */
    long take() {
        long taken = sum;
        sum = 0;
        return taken;
    }

    long of(@Nullable Object[] tuple) {
        sum = 0;
        stages.accept(tuple);
        return take();
    }
}

package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A tuple that a stream may hold, depending on where two entities stand.
 *
 * @param first the lower of their numbers, or {@code NONE} if it depends on none
 * @param second {@code NONE} if it depends on one
 */
record Row(@Nullable Object[] tuple, int first, int second) {
    Row(@Nullable Object[] tuple) {
        this(tuple, NONE, NONE);
    }

    Row dependingOn(int entity) {
        if (entity == NONE || entity == first || entity == second) {
            return this;
        }
        if (second != NONE) {
            throw new Refusal("a match is about more than two entities");
        }
        return first == NONE
                ? new Row(tuple, entity, NONE)
                : new Row(tuple, Math.min(first, entity), Math.max(first, entity));
    }

    boolean isPair() {
        return second != NONE;
    }

    long link() {
        return (long) first << Integer.SIZE | second;
    }
}

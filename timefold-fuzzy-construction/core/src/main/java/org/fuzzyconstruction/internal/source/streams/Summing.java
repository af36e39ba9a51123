package org.fuzzyconstruction.internal.source.streams;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.internal.costs.Fold;
import org.fuzzyconstruction.internal.host.stream.Collector;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@code groupBy} with one sum or count, or with no collector.
 *
 * @param general the same for keys that hold an entity, whose variables the later steps can read. Empty if those read no key
 */
record Summing(List<TupleFunction> keys, Optional<Collector.Sum> sum, Optional<Collecting> general) implements Folding {
    @Override
    public void sort(@Nullable Object[] tuple, int side, GroupFit fit) {
        Object key = Plan.keyOf(keys, tuple, 0);
        Object input = sum.isPresent() ? sum.get().input().apply(tuple, 0) : (Object) 0;
        if (sum.isPresent() && sum.get().countsDistinct()) {
            fit.addThing(key, input);
        } else {
            fit.addAmount(key, ((Number) requireNonNull(input)).longValue());
        }
    }

    @Override
    public Fold fold(List<@Nullable Object> known) {
        return (group, isFed) -> {
            var tuple = Collecting.startingWith(known.get(group), keys.size(), sum.isPresent() ? 1 : 0);
            return (load, sink) -> {
                if (sum.isPresent()) {
                    tuple[keys.size()] = sum.get().result(load);
                }
                sink.accept(tuple, load);
            };
        };
    }

    @Override
    public boolean isSum() {
        return true;
    }
}

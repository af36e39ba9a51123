package org.fuzzyconstruction.internal.source.streams;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.fuzzyconstruction.internal.costs.Fold;
import org.jspecify.annotations.Nullable;

/** An {@code ifExists} or {@code ifNotExists} that asks of facts whether any entity goes with them. Each is a group that counts those. */
record Occupancy(List<Row> facts, RowIndex index, boolean shouldExist) implements Folding {
    @Override
    public void sort(@Nullable Object[] tuple, int side, GroupFit fit) {
        index.forEachMatch(tuple, 0, (row, joined) -> {
            fit.addAmount(row, 1);
            return true;
        });
    }

    @Override
    public Fold fold(List<@Nullable Object> keys) {
        return new Fold() {
            @Override
            public Content open(int group, boolean isFed) {
                var row = (Row) requireNonNull(keys.get(group));
                return (load, sink) -> {
                    if (load > 0 == shouldExist) {
                        sink.accept(row.tuple(), 0);
                    }
                };
            }

            @Override
            public boolean emitsWhenEmpty() {
                return !shouldExist;
            }
        };
    }

    @Override
    public List<?> standingKeys() {
        return shouldExist ? List.of() : facts;
    }

    @Override
    public boolean isSum() {
        return true;
    }
}

package org.fuzzyconstruction.internal.source.streams;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.internal.costs.Fold;
import org.fuzzyconstruction.internal.source.replica.Inverse;
import org.fuzzyconstruction.internal.source.replica.Replica;
import org.jspecify.annotations.Nullable;

/** A {@code forEach} whose entities are read for their inverse relations. Each is a group of itself and of those that it holds. */
final class Holding implements Folding {
    private final List<Row> holders;
    private final List<Inverse> inverses;
    private final Replica replica;
    private final Map<@Nullable Object, Row> rows = new IdentityHashMap<>();

    Holding(List<Row> holders, List<Inverse> inverses, Replica replica) {
        this.holders = holders;
        this.inverses = inverses;
        this.replica = replica;
        holders.forEach(row -> rows.put(row.tuple()[0], row));
    }

    @Override
    public void sort(@Nullable Object[] tuple, int side, GroupFit fit) {
        join(tuple[0], fit);
        inverses.forEach(inverse -> join(inverse.holderOf(replica.numberOf(tuple[0])), fit));
    }

    private void join(@Nullable Object holder, GroupFit fit) {
        var row = rows.get(holder);
        if (row != null) {
            fit.addEntity(row);
        }
    }

    @Override
    public Fold fold(List<@Nullable Object> keys) {
        return new Fold() {
            @Override
            public Content open(int group, boolean isFed) {
                return (load, sink) -> sink.accept(holders.get(group).tuple(), load);
            }

            @Override
            public boolean emitsWhenEmpty() {
                return true;
            }
        };
    }

    @Override
    public List<?> standingKeys() {
        return holders;
    }
}

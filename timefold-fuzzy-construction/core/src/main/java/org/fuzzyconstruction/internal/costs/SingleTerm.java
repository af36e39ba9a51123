package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.stream.Stream;

/** What an entity costs by itself, wherever the others stand. */
public record SingleTerm(int level, PositionTable costs) implements CostTerm, CostTerm.Tally {
    /** Empty if no entity costs anything anywhere. */
    public static Stream<CostTerm> of(PositionTable costs) {
        boolean isVoid = Arrays.stream(costs.rows())
                .distinct()
                .flatMapToLong(Arrays::stream)
                .allMatch(cost -> cost == 0);
        return isVoid ? Stream.empty() : Stream.of(new SingleTerm(0, costs));
    }

    @Override
    public SingleTerm weighted(int otherLevel, long factor) {
        return new SingleTerm(otherLevel, costs.times(factor));
    }

    @Override
    public long size() {
        return costs.size();
    }

    @Override
    public boolean onlyPenalises() {
        return Arrays.stream(costs.rows())
                .distinct()
                .allMatch(row -> Arrays.stream(row).allMatch(cost -> cost >= row[0]));
    }

    @Override
    public long step(int entity, int[] from, int[] to) {
        return costs.at(entity, to) - costs.at(entity, from);
    }
}

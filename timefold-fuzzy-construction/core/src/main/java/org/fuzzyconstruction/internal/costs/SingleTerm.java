package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.stream.Stream;

/** What an entity costs by itself, wherever the others stand. */
public record SingleTerm(int level, PositionTable costs) implements CostTerm {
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

    Tally tally() {
        boolean onlyPenalises = Arrays.stream(costs.rows())
                .distinct()
                .allMatch(row -> Arrays.stream(row).allMatch(cost -> cost >= row[0]));
        return new Tally(Arrays.stream(costs.axes()), onlyPenalises) {
            @Override
            long price(Movers move) {
                long change = 0;
                for (int i = 0; i < move.count; i++) {
                    int entity = move.entities[i];
                    change += costs.at(entity, move.next[entity]) - costs.at(entity, move.now[entity]);
                }
                return change;
            }
        };
    }
}

package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * The dearest part of what was learnt, kept across a problem change. It holds nothing of a solution.
 *
 * @param entities what tells each from the others, by its number at the time
 * @param accuracy that of the whole model, which an update must match
 */
record KnownClashes(List<Object> entities, Clashes clashes, double[] weights, Accuracy accuracy) {
    /** Each new entity is tried beside every other. */
    private static final int MOST_NEW_ENTITIES = 40;

    /** @param weights not a number for a pair that is new */
    record Update(Clashes clashes, double[] weights) {}

    boolean isNear(Subproblem subproblem) {
        var known = new HashSet<>(entities);
        return subproblem.identities().stream()
                        .filter(entity -> !known.contains(entity))
                        .count()
                <= MOST_NEW_ENTITIES;
    }

    Update updated(Subproblem subproblem, PairProbes pairs) {
        var numbers = new HashMap<Object, Integer>();
        subproblem.identities().forEach(entity -> numbers.put(entity, numbers.size()));
        int[] now = entities.stream()
                .mapToInt(entity -> numbers.getOrDefault(entity, Placement.NONE))
                .toArray();
        var updated = new Clashes();
        var keptWeights = DoubleStream.builder();
        for (int pair = 0; pair < clashes.count(); pair++) {
            int first = now[clashes.first(pair)];
            int second = now[clashes.second(pair)];
            if (first != Placement.NONE && second != Placement.NONE) {
                updated.add(first, second, clashes.penalty(pair));
                keptWeights.add(weights[pair]);
            }
        }
        var seen = new BitSet();
        Arrays.stream(now).filter(entity -> entity != Placement.NONE).forEach(seen::set);
        for (int entity = seen.nextClearBit(0); entity < subproblem.entityCount(); entity = seen.nextClearBit(entity)) {
            for (int other : seen.stream().toArray()) {
                double penalty = pairs.clash(entity, other);
                if (Cost.isPositive(penalty)) {
                    updated.add(entity, other, penalty);
                    keptWeights.add(Double.NaN);
                }
            }
            seen.set(entity);
        }
        pairs.clear();
        return new Update(updated, keptWeights.build().toArray());
    }
}

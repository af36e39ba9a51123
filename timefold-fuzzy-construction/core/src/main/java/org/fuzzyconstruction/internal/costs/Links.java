package org.fuzzyconstruction.internal.costs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** All the pair terms of one level, as each entity sees them. Shared by threads. */
final class Links {
    /** To look through the entities at a value takes this many times as long, for each, as to look through partners. */
    private static final int OCCUPANT_PRICE = 4;

    private final Bundle[][] bundles;

    /**
     * The links of one entity that have one shape.
     *
     * @param partners null to look through the entities that share its value on the first factor's axis
     * @param weights in step with the partners, or else by entity
     */
    private record Bundle(Factor[] factors, int @Nullable [] partners, long[] weights) {}

    Links(List<PairTerm> terms, int entityCount) {
        var graphs = new LinkedHashMap<Shape, WeightedLists>();
        for (var term : terms) {
            var forth = graphs.computeIfAbsent(term.shape(), key -> new WeightedLists(entityCount));
            var back = graphs.computeIfAbsent(term.shape().transposed(), key -> new WeightedLists(entityCount));
            for (int link = 0; link < term.weights().length; link++) {
                forth.add(term.first()[link], term.second()[link], term.weights()[link]);
                back.add(term.second()[link], term.first()[link], term.weights()[link]);
            }
        }
        var byEntity =
                Stream.<List<Bundle>>generate(ArrayList::new).limit(entityCount).toList();
        graphs.forEach((shape, graph) -> addBundles(shape, graph, byEntity));
        bundles = byEntity.stream().map(own -> own.toArray(Bundle[]::new)).toArray(Bundle[][]::new);
    }

    private static void addBundles(Shape shape, WeightedLists graph, List<List<Bundle>> byEntity) {
        var narrow =
                shape.factors().stream().filter(Factor::needsEqualValues).max(Comparator.comparingInt(Factor::size));
        var factors = Stream.concat(narrow.stream(), shape.factors().stream())
                .distinct()
                .toArray(Factor[]::new);
        int entityCount = byEntity.size();
        var weightOf = new long[entityCount];
        for (int entity = 0; entity < entityCount; entity++) {
            int[] partners = graph.sumInto(entity, weightOf);
            // A row with a weight for every entity must not take much more memory than the list.
            boolean isCrowded = narrow.isPresent()
                    && partners.length > OCCUPANT_PRICE * (1 + entityCount / factors[0].size())
                    && partners.length > entityCount / 16;
            if (isCrowded) {
                byEntity.get(entity).add(new Bundle(factors, null, weightOf.clone()));
            } else if (partners.length > 0) {
                byEntity.get(entity)
                        .add(new Bundle(
                                factors,
                                partners,
                                Arrays.stream(partners)
                                        .mapToLong(other -> weightOf[other])
                                        .toArray()));
            }
            Arrays.stream(partners).forEach(other -> weightOf[other] = 0);
        }
    }

    CostTerm.Tally tally(Positions positions) {
        for (var own : bundles) {
            for (var bundle : own) {
                if (bundle.partners == null) {
                    positions.listOccupants(bundle.factors[0].axis);
                }
            }
        }
        return (entity, from, to) -> {
            long change = 0;
            for (var bundle : bundles[entity]) {
                change += changesAny(bundle.factors, from, to) ? changeOf(bundle, from, to, positions) : 0;
            }
            return change;
        };
    }

    private static boolean changesAny(Factor[] factors, int[] from, int[] to) {
        for (var factor : factors) {
            if (from[factor.axis] != to[factor.axis]) {
                return true;
            }
        }
        return false;
    }

    private static long changeOf(Bundle bundle, int[] from, int[] to, Positions positions) {
        int[] partners = bundle.partners;
        if (partners == null) {
            return amongOccupants(bundle, to, positions) - amongOccupants(bundle, from, positions);
        }
        long change = 0;
        if (bundle.factors.length == 1) {
            var factor = bundle.factors[0];
            int[] values = positions.on(factor.axis);
            int left = from[factor.axis];
            int taken = to[factor.axis];
            for (int i = 0; i < partners.length; i++) {
                int value = values[partners[i]];
                change += bundle.weights[i] * (factor.at(taken, value) - factor.at(left, value));
            }
            return change;
        }
        for (int i = 0; i < partners.length; i++) {
            change += bundle.weights[i]
                    * (product(bundle.factors, to, partners[i], positions)
                            - product(bundle.factors, from, partners[i], positions));
        }
        return change;
    }

    private static long amongOccupants(Bundle bundle, int[] own, Positions positions) {
        int axis = bundle.factors[0].axis;
        long cost = 0;
        for (int other = positions.firstAt(axis, own[axis]);
                other != Placement.NONE;
                other = positions.nextAfter(axis, other)) {
            long weight = bundle.weights[other];
            cost += weight == 0 ? 0 : weight * product(bundle.factors, own, other, positions);
        }
        return cost;
    }

    private static long product(Factor[] factors, int[] own, int other, Positions positions) {
        long product = 1;
        for (int i = 0; i < factors.length && product != 0; i++) {
            product *= factors[i].at(own[factors[i].axis], positions.on(factors[i].axis)[other]);
        }
        return product;
    }

    /** For each entity, others with a weight. One may be listed several times. */
    private static final class WeightedLists {
        private final long[][] entries;
        private final int[] lengths;

        WeightedLists(int entityCount) {
            entries = new long[entityCount][0];
            lengths = new int[entityCount];
        }

        void add(int entity, int other, long weight) {
            if (lengths[entity] == entries[entity].length) {
                entries[entity] = Arrays.copyOf(entries[entity], 2 * lengths[entity] + 8);
            }
            entries[entity][lengths[entity]++] = other;
            entries[entity][lengths[entity]++] = weight;
        }

        /** Adds to an array of zeros, and returns those whose weights do not cancel out. */
        int[] sumInto(int entity, long[] weightOf) {
            var listed = new BitSet();
            for (int i = 0; i < lengths[entity]; i += 2) {
                listed.set((int) entries[entity][i]);
                weightOf[(int) entries[entity][i]] += entries[entity][i + 1];
            }
            return listed.stream().filter(other -> weightOf[other] != 0).toArray();
        }
    }
}

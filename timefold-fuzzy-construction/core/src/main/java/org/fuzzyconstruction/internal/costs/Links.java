package org.fuzzyconstruction.internal.costs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/** All the pair terms of one level, as each entity sees them. Shared by threads. */
final class Links {
    private final Bundle[][] bundles;
    private final boolean onlyPenalise;
    private final int[] axes;
    /** Those whose occupants are looked through. */
    private final BitSet listedAxes = new BitSet();

    Links(List<PairTerm> terms, int entityCount) {
        onlyPenalise = terms.stream().allMatch(PairTerm::onlyPenalises);
        axes = terms.stream()
                .flatMap(term -> term.shape().factors().stream())
                .mapToInt(Factor::axis)
                .distinct()
                .toArray();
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

    private void addBundles(Shape shape, WeightedLists graph, List<List<Bundle>> byEntity) {
        int entityCount = byEntity.size();
        var reach = Bundle.Reach.narrowestOf(shape, entityCount);
        var weightOf = new long[entityCount];
        for (int entity = 0; entity < entityCount; entity++) {
            int[] partners = graph.sumInto(entity, weightOf);
            // A row with a weight for every entity must not take much more memory than the list.
            if (reach.filter(known -> known.price() < partners.length && partners.length > entityCount / 16)
                    .isPresent()) {
                listedAxes.set(reach.get().axis());
                byEntity.get(entity).add(new Bundle.ByOccupants(shape, reach.get(), weightOf.clone()));
            } else if (partners.length > 0) {
                byEntity.get(entity)
                        .add(Bundle.of(
                                shape,
                                partners,
                                Arrays.stream(partners)
                                        .mapToLong(other -> weightOf[other])
                                        .toArray()));
            }
            Arrays.stream(partners).forEach(other -> weightOf[other] = 0);
        }
    }

    Tally tally(Positions positions) {
        listedAxes.stream().forEach(positions::listOccupants);
        return new Total();
    }

    private final class Total extends Tally {
        private long kept;
        private long total;

        Total() {
            super(Arrays.stream(Links.this.axes), onlyPenalise);
        }

        @Override
        long price(Movers move) {
            total = kept;
            for (int i = 0; i < move.count; i++) {
                int entity = move.step(i);
                // A feasible solution has no hard cost to lose, and that is where most moves end.
                boolean costsNothing = total == 0 && onlyPenalises;
                for (var bundle : bundles[entity]) {
                    total += costsNothing
                            ? bundle.cost(move.next[entity], move.positions)
                            : bundle.change(move.now[entity], move.next[entity], move.positions);
                }
            }
            move.stepBack();
            return total - kept;
        }

        @Override
        void end(boolean isAccepted) {
            kept = isAccepted ? total : kept;
        }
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

package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What two slots do to entities that clash: whether they overlap, and their soft cost. One pair of entities, the
 * reference, tries them all. Every other pair is taken to cost a multiple of that, its weight.
 */
final class SlotPairs {
    private static final int CANDIDATES = 16;
    private static final int WITNESSES = 8;

    private final PairProbes pairs;
    private final double[][] soft;
    private final BitSet[] overlapping;

    SlotPairs(PairProbes pairs, Subproblem subproblem, Clashes clashes, boolean withCosts) {
        this.pairs = pairs;
        soft = new double[subproblem.slotCount()][subproblem.slotCount()];
        overlapping = Stream.generate(BitSet::new).limit(soft.length).toArray(BitSet[]::new);
        reference(subproblem, clashes).ifPresent(reference -> measure(clashes, reference, withCosts));
        pairs.clear();
    }

    /** The pair with the widest ranges, and of those the one that costs most in neighbouring slots. */
    private Optional<Integer> reference(Subproblem subproblem, Clashes clashes) {
        var strength = new LinkedHashMap<Integer, Double>();
        for (int pair : clashes.sample(CANDIDATES)) {
            strength.put(
                    pair,
                    IntStream.range(1, Math.min(4, soft.length))
                            .mapToDouble(slot ->
                                    Math.abs(cost(clashes, pair, slot - 1, slot).soft()))
                            .sum());
        }
        ToIntFunction<Integer> reach =
                pair -> subproblem.slotRange(clashes.first(pair)).cardinality()
                        + subproblem.slotRange(clashes.second(pair)).cardinality();
        return strength.keySet().stream()
                .max(Comparator.comparingInt(reach).thenComparingDouble(pair -> strength.getOrDefault(pair, 0.0)));
    }

    private void measure(Clashes clashes, int reference, boolean withCosts) {
        int[] witnesses = clashes.sample(WITNESSES);
        for (int a = 0; a < soft.length; a++) {
            for (int b = a; b < soft.length; b++) {
                var cost = cost(clashes, reference, a, b);
                soft[a][b] = withCosts ? cost.soft() : 0;
                soft[b][a] = soft[a][b];
                boolean overlap = a != b && Cost.isPositive(cost.hard()) && clashForAll(clashes, witnesses, a, b);
                overlapping[a].set(b, overlap);
                overlapping[b].set(a, overlap);
            }
        }
    }

    /** Either way round, for a rule of precedence is no overlap. */
    private boolean clashForAll(Clashes clashes, int[] witnesses, int a, int b) {
        return Arrays.stream(witnesses).allMatch(pair -> clashes(clashes, pair, a, b) && clashes(clashes, pair, b, a));
    }

    private boolean clashes(Clashes clashes, int pair, int a, int b) {
        return !pairs.mayTake(clashes.first(pair), a, clashes.second(pair), b)
                || Cost.isPositive(cost(clashes, pair, a, b).hard());
    }

    private Cost cost(Clashes clashes, int pair, int a, int b) {
        return pairs.inSlots(clashes.first(pair), a, clashes.second(pair), b);
    }

    boolean overlap(int a, int b) {
        return overlapping[a].get(b);
    }

    /** For each slot, the others that overlap it. */
    BitSet[] overlapping() {
        return overlapping;
    }

    /** For the reference pair. */
    double soft(int a, int b) {
        return soft[a][b];
    }

    /** Each pair's cost as a multiple of the reference's, measured in the dearest slots that it may take. */
    double[] weights(Clashes clashes, int entityCount) {
        var unknown = new double[clashes.count()];
        Arrays.fill(unknown, Double.NaN);
        return weights(clashes, unknown, entityCount);
    }

    /** @param known as multiples of some other reference; not a number where it must be measured */
    double[] weights(Clashes clashes, double[] known, int entityCount) {
        var dearestFirst = IntStream.range(0, soft.length * soft.length)
                .filter(cell -> !Cost.isZero(soft[cell / soft.length][cell % soft.length]))
                .mapToObj(cell -> new int[] {cell / soft.length, cell % soft.length})
                .filter(slots -> slots[0] != slots[1])
                .sorted(Comparator.comparingDouble(slots -> -Math.abs(soft[slots[0]][slots[1]])))
                .toList();
        double scale = IntStream.range(0, known.length)
                .filter(pair -> known[pair] > 0)
                .limit(1)
                .mapToDouble(pair -> weight(clashes.first(pair), clashes.second(pair), dearestFirst) / known[pair])
                .sum();
        double[] weights = Arrays.stream(known)
                .map(old -> dearestFirst.isEmpty() ? 1 : scale * old)
                .toArray();
        int[][] byEntity = clashes.byEntity(entityCount);
        for (int entity = 0; entity < entityCount && !dearestFirst.isEmpty(); entity++) {
            for (int pair : byEntity[entity]) {
                // The entity with more clashes is the dearer to move, so it is the one that stays.
                int other = clashes.other(pair, entity);
                boolean stays = byEntity[other].length < byEntity[entity].length
                        || (byEntity[other].length == byEntity[entity].length && other < entity);
                if (stays && Double.isNaN(known[pair])) {
                    weights[pair] = weight(entity, other, dearestFirst);
                }
            }
        }
        pairs.clear();
        return weights;
    }

    private double weight(int a, int b, List<int[]> dearestFirst) {
        for (int[] slots : dearestFirst) {
            if (pairs.mayTake(a, slots[0], b, slots[1])) {
                return pairs.inSlots(a, slots[0], b, slots[1]).soft() / soft[slots[0]][slots[1]];
            }
        }
        return 0;
    }
}

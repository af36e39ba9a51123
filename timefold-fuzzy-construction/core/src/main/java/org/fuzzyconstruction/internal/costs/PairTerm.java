package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Links between entities, each of which costs its weight times one shape. That covers clashes, orders, overlaps and
 * distances, and rewards too.
 *
 * @param first for each link, the entity with the lower number; links are sorted by it, and then by the other
 */
public record PairTerm(int level, Shape shape, int[] first, int[] second, long[] weights) implements CostTerm {
    @Override
    public PairTerm weighted(int otherLevel, long factor) {
        return new PairTerm(
                otherLevel,
                shape,
                first,
                second,
                Arrays.stream(weights)
                        .map(weight -> Math.multiplyExact(weight, factor))
                        .toArray());
    }

    @Override
    public long size() {
        return shape.size() + 2L * weights.length;
    }

    /** Whether no link ever costs less than nothing, which is what it costs while either entity is unassigned. */
    public boolean onlyPenalises() {
        return Arrays.stream(weights).allMatch(weight -> weight > 0)
                && shape.factors().stream()
                        .allMatch(factor -> factor.matches((a, b, cost) -> cost >= 0) && factor.ignoresUnassigned());
    }

    /** One term for both, if they have the same links, weights in proportion, and a shape along the same one axis. */
    Optional<PairTerm> plus(PairTerm other) {
        if (level != other.level
                || shape.factors().size() + other.shape.factors().size() != 2
                || shape.factors().get(0).axis != other.shape.factors().get(0).axis
                || !Arrays.equals(first, other.first)
                || !Arrays.equals(second, other.second)) {
            return Optional.empty();
        }
        long[] reduced = reducedWeights();
        if (!Arrays.equals(reduced, other.reducedWeights())) {
            return Optional.empty();
        }
        var sum = shape.factors()
                .get(0)
                .plus(weights[0] / reduced[0], other.shape.factors().get(0), other.weights[0] / reduced[0]);
        return Optional.of(new PairTerm(level, new Shape(List.of(sum)), first, second, reduced));
    }

    private long[] reducedWeights() {
        long divisor = Long.signum(weights[0]) * Arrays.stream(weights).reduce(0, Factor::greatestCommonDivisor);
        return Arrays.stream(weights).map(weight -> weight / divisor).toArray();
    }
}

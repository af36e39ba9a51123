package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Matches of single entities that count only while some partner stands in a certain relation to them, or while none does. A
 * lecture with no other of its curriculum beside it is one.
 *
 * @param owners for each match, its entity
 * @param costs for each match, at each position of its entity
 * @param wanted for each condition, whether a partner must be there, or else must not
 */
public record PresenceTerm(
        int level, long weight, int[] owners, PositionTable costs, boolean[] wanted, List<Partners> partners)
        implements CostTerm {

    /** Links from matches to entities, which are there for one condition wherever the shape is not zero. */
    public record Partners(int condition, Shape shape, int[] matches, int[] entities) {}

    @Override
    public PresenceTerm weighted(int otherLevel, long factor) {
        return new PresenceTerm(otherLevel, Math.multiplyExact(weight, factor), owners, costs, wanted, partners);
    }

    @Override
    public long size() {
        return costs.size()
                + partners.stream()
                        .mapToLong(some -> some.shape.size() + 8L * some.matches.length)
                        .sum();
    }

    IntStream axes() {
        return IntStream.concat(
                Arrays.stream(costs.axes()),
                partners.stream().flatMap(some -> some.shape.factors().stream()).mapToInt(Factor::axis));
    }

    boolean onlyPenalises() {
        return weight > 0
                && Arrays.stream(costs.rows())
                        .distinct()
                        .allMatch(row -> row[0] == 0 && Arrays.stream(row).allMatch(cost -> cost >= 0));
    }
}

package org.fuzzyconstruction.internal.improvement;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.tables.Tables;

/**
 * On a sparse problem most items cost nothing wherever they stand, and a sweep spends most of its time on those. So each
 * step also draws some items by the square of their degree.
 */
final class DegreeSampler {
    private static final int TICKETS_PER_ITEM = 4;

    /** On the sparsest problem, for each item that a sweep visits. */
    private static final double MOST_DRAWS = 3;

    private final int[] tickets;
    private final int drawsPerStep;

    DegreeSampler(Tables problem) {
        double[] degrees = problem.measure(Measure.LD);
        double total = Arrays.stream(degrees).map(degree -> degree * degree).sum();
        tickets = IntStream.range(0, degrees.length)
                .flatMap(item -> IntStream.range(0, (int)
                                Math.round(TICKETS_PER_ITEM * degrees.length * degrees[item] * degrees[item] / total))
                        .map(ticket -> item))
                .toArray();
        double sparsity = 1 - Arrays.stream(degrees).average().orElse(0) / problem.slotCount();
        drawsPerStep =
                tickets.length == 0 ? 0 : (int) (MOST_DRAWS * sparsity * 2 * degrees.length / problem.slotCount());
    }

    /** None where items have as many neighbours as there are slots. */
    int drawsPerStep() {
        return drawsPerStep;
    }

    int draw(RandomGenerator random) {
        return tickets[random.nextInt(tickets.length)];
    }
}

package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.fuzzyconstruction.internal.host.Axis;

/** The links of one entity that have one shape. This is the inner loop of most models, so it comes in several forms. */
sealed interface Bundle {
    /** What they add to the cost, if the entity goes from one position to another. */
    default long change(int[] from, int[] to, Positions positions) {
        return cost(to, positions) - cost(from, positions);
    }

    long cost(int[] own, Positions positions);

    static Bundle of(Shape shape, int[] partners, long[] weights) {
        var factors = shape.factors();
        return factors.size() == 1
                ? new OnOneAxis(factors.get(0), partners, weights)
                : new OnSeveralAxes(
                        factors.get(0),
                        factors.get(1),
                        factors.stream().skip(2).toArray(Factor[]::new),
                        partners,
                        weights);
    }

    private static long product(Factor[] factors, int[] own, int other, Positions positions) {
        long product = 1;
        for (var factor : factors) {
            product *= factor.at(own[factor.axis], positions.on(factor.axis)[other]);
        }
        return product;
    }

    /** For a shape with one factor. */
    record OnOneAxis(Factor factor, int[] partners, long[] weights) implements Bundle {
        @Override
        public long change(int[] from, int[] to, Positions positions) {
            int left = from[factor.axis];
            int taken = to[factor.axis];
            int[] values = positions.on(factor.axis);
            long change = 0;
            for (int i = 0; left != taken && i < partners.length; i++) {
                int value = values[partners[i]];
                change += weights[i] * (factor.at(taken, value) - factor.at(left, value));
            }
            return change;
        }

        @Override
        public long cost(int[] own, Positions positions) {
            int[] values = positions.on(factor.axis);
            long cost = 0;
            for (int i = 0; i < partners.length; i++) {
                cost += weights[i] * factor.at(own[factor.axis], values[partners[i]]);
            }
            return cost;
        }
    }

    /** For any other. */
    record OnSeveralAxes(Factor first, Factor second, Factor[] more, int[] partners, long[] weights) implements Bundle {
        @Override
        public long cost(int[] own, Positions positions) {
            int[] onFirst = positions.on(first.axis);
            int[] onSecond = positions.on(second.axis);
            int a = own[first.axis];
            int b = own[second.axis];
            long cost = 0;
            for (int i = 0; i < partners.length; i++) {
                int other = partners[i];
                long both = weights[i] * first.at(a, onFirst[other]) * second.at(b, onSecond[other]);
                cost += more.length == 0 ? both : both * product(more, own, other, positions);
            }
            return cost;
        }
    }

    /**
     * The values on one axis at which a partner can cost anything.
     *
     * @param price how many partners could be looked through in the time that the entities at those values take
     */
    record Reach(int axis, int[][] values, double price) {
        private static final int PRICE_OF_AN_OCCUPANT = 3;

        static Optional<Reach> narrowestOf(Shape shape, int entityCount) {
            return shape.factors().stream()
                    .flatMap(factor -> factor.narrowReach().stream().map(values -> {
                        double width = Arrays.stream(values)
                                .mapToInt(row -> row.length)
                                .average()
                                .orElseThrow();
                        return new Reach(
                                factor.axis,
                                values,
                                PRICE_OF_AN_OCCUPANT * width * (1 + (double) entityCount / values.length));
                    }))
                    .min(Comparator.comparingDouble(Reach::price));
        }
    }

    /**
     * For many partners, of which only the few that stand nearby count.
     *
     * @param weights by entity
     */
    record ByOccupants(Factor[] factors, Reach reach, long[] weights) implements Bundle {
        ByOccupants(Shape shape, Reach reach, long[] weights) {
            this(shape.factors().toArray(Factor[]::new), reach, weights);
        }

        @Override
        public long cost(int[] own, Positions positions) {
            long cost = 0;
            for (int value : reach.values[own[reach.axis] + 1]) {
                for (int other = positions.firstAt(reach.axis, value);
                        other != Axis.NONE;
                        other = positions.nextAfter(reach.axis, other)) {
                    cost += weights[other] == 0 ? 0 : weights[other] * product(factors, own, other, positions);
                }
            }
            return cost;
        }
    }
}

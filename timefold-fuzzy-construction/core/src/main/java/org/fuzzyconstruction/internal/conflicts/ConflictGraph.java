package org.fuzzyconstruction.internal.conflicts;

import java.util.Arrays;

/** Which items may not share a slot, and the weight of each such pair. Immutable; memory grows with the pairs. */
public final class ConflictGraph {
    private final int[][] neighbours;
    private final int[][] weights;

    private ConflictGraph(int[][] neighbours, int[][] weights) {
        this.neighbours = neighbours;
        this.weights = weights;
    }

    public int itemCount() {
        return neighbours.length;
    }

    /** Not a copy. */
    public int[] neighbours(int item) {
        return neighbours[item];
    }

    /** In step with {@link #neighbours}. Not a copy. */
    public int[] weights(int item) {
        return weights[item];
    }

    /** The weights of all its conflicts. */
    public int weightedDegree(int item) {
        return Arrays.stream(weights[item]).sum();
    }

    public long conflictCount() {
        return Arrays.stream(neighbours).mapToLong(row -> row.length).sum() / 2;
    }

    /** The graph of groups of items. Conflicts within a group are left out. */
    ConflictGraph joined(int[] groupOf, int groupCount) {
        var joined = new Builder(groupCount);
        for (int item = 0; item < itemCount(); item++) {
            for (int i = 0; i < neighbours[item].length; i++) {
                if (groupOf[item] < groupOf[neighbours[item][i]]) {
                    joined.add(groupOf[item], groupOf[neighbours[item][i]], weights[item][i]);
                }
            }
        }
        return joined.build();
    }

    /** Collects conflicts. A pair that is given more than once, in either order, has its weights added. */
    public static final class Builder {
        private final int[][] pairs;
        private final int[] lengths;

        public Builder(int itemCount) {
            pairs = new int[itemCount][0];
            lengths = new int[itemCount];
        }

        public void add(int a, int b, int weight) {
            append(a, b, weight);
            append(b, a, weight);
        }

        private void append(int item, int neighbour, int weight) {
            if (lengths[item] == pairs[item].length) {
                pairs[item] = Arrays.copyOf(pairs[item], 2 * lengths[item] + 16);
            }
            pairs[item][lengths[item]++] = neighbour;
            pairs[item][lengths[item]++] = weight;
        }

        public ConflictGraph build() {
            var neighbours = new int[pairs.length][];
            var weights = new int[pairs.length][];
            var weightOf = new int[pairs.length];
            var distinct = new int[pairs.length];
            for (int item = 0; item < pairs.length; item++) {
                int degree = 0;
                int total = 0;
                for (int i = 0; i < lengths[item]; i += 2) {
                    int neighbour = pairs[item][i];
                    if (weightOf[neighbour] == 0) {
                        distinct[degree++] = neighbour;
                    }
                    weightOf[neighbour] += pairs[item][i + 1];
                    total += pairs[item][i + 1];
                    if (total < 0) {
                        throw new IllegalArgumentException("The conflict weights of one entity add up to more than "
                                + Integer.MAX_VALUE + ". Maybe move a common factor into pairCost?");
                    }
                }
                neighbours[item] = Arrays.copyOf(distinct, degree);
                weights[item] = new int[degree];
                for (int i = 0; i < degree; i++) {
                    weights[item][i] = weightOf[distinct[i]];
                    weightOf[distinct[i]] = 0;
                }
            }
            return new ConflictGraph(neighbours, weights);
        }
    }
}

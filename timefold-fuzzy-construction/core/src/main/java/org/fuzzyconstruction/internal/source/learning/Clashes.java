package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The pairs of entities that lose hard score by sharing a slot, with what they lose. Pairs are numbered as added. */
final class Clashes {
    private int[] ends = new int[64];
    private double[] penalties = new double[32];
    private int count;

    void add(int a, int b, double penalty) {
        if (count == penalties.length) {
            penalties = Arrays.copyOf(penalties, 2 * count);
            ends = Arrays.copyOf(ends, 4 * count);
        }
        ends[2 * count] = a;
        ends[2 * count + 1] = b;
        penalties[count++] = penalty;
    }

    int count() {
        return count;
    }

    int first(int pair) {
        return ends[2 * pair];
    }

    int second(int pair) {
        return ends[2 * pair + 1];
    }

    int other(int pair, int entity) {
        return first(pair) + second(pair) - entity;
    }

    double penalty(int pair) {
        return penalties[pair];
    }

    /** So many pairs, spread evenly over all. */
    int[] sample(int size) {
        int taken = Math.min(size, count);
        return IntStream.range(0, taken)
                .map(i -> (int) ((long) i * count / taken))
                .toArray();
    }

    /** For each entity, the pairs that it is in. */
    int[][] byEntity(int entityCount) {
        var degrees = new int[entityCount];
        Arrays.stream(ends, 0, 2 * count).forEach(entity -> degrees[entity]++);
        var pairs = new int[entityCount][];
        Arrays.setAll(pairs, entity -> new int[degrees[entity]]);
        for (int end = 0; end < 2 * count; end++) {
            pairs[ends[end]][--degrees[ends[end]]] = end / 2;
        }
        return pairs;
    }
}

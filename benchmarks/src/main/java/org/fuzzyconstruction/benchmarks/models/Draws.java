package org.fuzzyconstruction.benchmarks.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The random choices that the generators share. */
final class Draws {
    private final Random random;

    Draws(long seed) {
        random = new Random(seed);
    }

    /** Both ends included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Entities are shuffled, or a first fit could follow their order back to the planted solution. */
    <T> List<T> shuffled(List<T> items) {
        var copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    /** The numbers from 0 up to the count, in random order. */
    List<Integer> permutation(int count) {
        return shuffled(IntStream.range(0, count).boxed().toList());
    }
}

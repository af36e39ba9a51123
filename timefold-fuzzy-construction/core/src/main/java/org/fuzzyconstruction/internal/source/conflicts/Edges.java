package org.fuzzyconstruction.internal.source.conflicts;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fuzzyconstruction.internal.costs.PairTerm;
import org.jspecify.annotations.Nullable;

/** A set of pairs of entities. */
final class Edges {
    private final LongStream.Builder added = LongStream.builder();
    private long @Nullable [] sorted;

    void add(int a, int b) {
        added.add(keyOf(a, b));
    }

    void addAll(PairTerm term) {
        IntStream.range(0, term.weights().length).forEach(link -> add(term.first()[link], term.second()[link]));
    }

    private static long keyOf(int a, int b) {
        return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
    }

    /** After the first look, none may be added. */
    private long[] sorted() {
        if (sorted == null) {
            long[] all = added.build().sorted().toArray();
            sorted = IntStream.range(0, all.length)
                    .filter(i -> i == 0 || all[i] != all[i - 1])
                    .mapToLong(i -> all[i])
                    .toArray();
        }
        return sorted;
    }

    int count() {
        return sorted().length;
    }

    int first(int edge) {
        return (int) (sorted()[edge] >> Integer.SIZE);
    }

    int second(int edge) {
        return (int) sorted()[edge];
    }

    /** Less than zero if it is none. */
    int numberOf(int a, int b) {
        return Arrays.binarySearch(sorted(), keyOf(a, b));
    }
}

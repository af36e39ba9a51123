package org.fuzzyconstruction.internal.lists.learning;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Lists;

/** Short lists to probe with. A list gets the same ones as any other with its range. */
record Samples(Lists lists) {
    /** So many different elements that the list accepts, or else all of them. */
    int[] of(int list, int length, long seed) {
        int[] range = lists.rangeOf(list).toArray();
        var random = new SplittableRandom(seed);
        int count = Math.min(length, range.length);
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i, range.length);
            int element = range[other];
            range[other] = range[i];
            range[i] = element;
        }
        return Arrays.copyOf(range, count);
    }

    /** A few, from the first to the last. */
    int[] someLists() {
        int last = lists.listCount() - 1;
        return IntStream.of(0, last / 2, last).distinct().toArray();
    }

    /** The first that accepts them all, or {@code NONE}. */
    int listFor(int... elements) {
        for (int list = 0; list < lists.listCount(); list++) {
            int own = list;
            if (Arrays.stream(elements).allMatch(element -> lists.accepts(own, element))) {
                return list;
            }
        }
        return NONE;
    }
}

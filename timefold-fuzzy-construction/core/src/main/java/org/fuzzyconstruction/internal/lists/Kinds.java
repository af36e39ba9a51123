package org.fuzzyconstruction.internal.lists;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lists of one kind cost the same for the same elements, so they share what is learnt.
 *
 * @param kindOf for each list
 * @param models for each kind, the list on which it is probed
 * @param openings for each kind, what a list costs for being used at all. Zero on the level of the legs, which include that
 */
public record Kinds(int[] kindOf, int[] models, double[][] openings) {
    /** Where nothing is known. */
    static Kinds allApart(int listCount, int levelCount) {
        int[] numbers = IntStream.range(0, listCount).toArray();
        var openings = new double[listCount][];
        Arrays.fill(openings, new double[levelCount]);
        return new Kinds(numbers, numbers, openings);
    }

    public int count() {
        return models.length;
    }
}

package org.fuzzyconstruction.internal.construction.pass;

import java.util.stream.IntStream;

/**
 * What steers a pass: which item goes next, and which of several equally cheap slots it takes.
 *
 * @param tieOrder all slots, the most preferred first
 */
public record Strategy(Difficulty difficulty, int[] tieOrder) {
    /** The paper's tie order: the last slot of least cost. */
    public static int[] lastOfEquals(int slotCount) {
        return IntStream.range(0, slotCount).map(i -> slotCount - 1 - i).toArray();
    }
}

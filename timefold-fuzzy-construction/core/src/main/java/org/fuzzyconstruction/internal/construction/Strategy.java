package org.fuzzyconstruction.internal.construction;

import java.util.stream.IntStream;

/**
 * What steers a pass: which item goes next, and which of several equally cheap slots it takes.
 *
 * @param tieOrder all slots, the most preferred first
 */
public record Strategy(Difficulty difficulty, int[] tieOrder) {
    /** The paper's rule: the last slot of least cost. */
    public static Strategy lastOfEquals(Difficulty difficulty, Board board) {
        return new Strategy(
                difficulty,
                IntStream.range(0, board.slotCount())
                        .map(i -> board.slotCount() - 1 - i)
                        .toArray());
    }
}

package org.fuzzyconstruction.internal.construction.search;

import java.util.Arrays;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Difficulty;
import org.fuzzyconstruction.internal.construction.pass.Strategy;

/**
 * A learned ordering. An item weighs its own priority, less {@code scarcity} times the logarithm of its open slots,
 * plus {@code fuzzyShare} times its weight under the tuned fuzzy model.
 *
 * @param tieOrder see {@link Strategy}
 */
record Priorities(double[] values, double scarcity, double fuzzyShare, int[] tieOrder) {
    /** Keeps the logarithm finite for an item with no open slot. */
    private static final double SMOOTHING = 0.5;

    Priorities with(double[] newValues) {
        return new Priorities(newValues, scarcity, fuzzyShare, tieOrder);
    }

    Strategy on(Board board, Difficulty fuzzy) {
        return new Strategy(difficulty(board, fuzzy), tieOrder);
    }

    private Difficulty difficulty(Board board, Difficulty fuzzy) {
        var urgency = new double[board.slotCount() + 1];
        Arrays.setAll(urgency, open -> -scarcity * StrictMath.log(open + SMOOTHING));
        return new Difficulty() {
            @Override
            public double of(int item) {
                double weight = values[item] + urgency[board.openSlotCount(item)];
                return fuzzyShare == 0 ? weight : weight + fuzzyShare * fuzzy.of(item);
            }

            @Override
            public boolean isDynamic() {
                return true;
            }

            @Override
            public boolean countsNeighbours() {
                return fuzzyShare > 0 && fuzzy.countsNeighbours();
            }

            @Override
            public boolean hasTies() {
                return false;
            }
        };
    }
}

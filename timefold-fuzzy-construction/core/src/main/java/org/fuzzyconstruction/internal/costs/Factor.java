package org.fuzzyconstruction.internal.costs;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A number for each two values on one axis. Where it depends only on their distance, all rows share their cells. */
public final class Factor {
    private static final int NARROW = 8;

    final int axis;
    final long[] cells;

    /** Both start with the row of unassigned. */
    private final int[] rowStarts;

    private final long[] withUnassigned;
    private final boolean isByDistance;

    /** Gives the number for two values. */
    public interface Source {
        long at(int own, int other);
    }

    /**
     * @param size of the axis
     * @param isByDistance whether to ask only about each distance once, and about unassigned
     */
    public Factor(int axis, int size, boolean isByDistance, Source source) {
        this.axis = axis;
        this.isByDistance = isByDistance;
        rowStarts = new int[size + 1];
        withUnassigned = new long[size + 1];
        cells = new long[isByDistance ? 3 * size : (size + 1) * size];
        for (int own = NONE; own < size; own++) {
            rowStarts[own + 1] = !isByDistance ? (own + 1) * size : own == NONE ? 2 * size : size - 1 - own;
            withUnassigned[own + 1] = source.at(own, NONE);
            for (int other = 0; other < newCellsIn(own); other++) {
                cells[rowStarts[own + 1] + other] = source.at(own, other);
            }
        }
    }

    /** How many cells at the start of a row are in no earlier one. */
    private int newCellsIn(int row) {
        return isByDistance && row > 0 ? 1 : size();
    }

    public int axis() {
        return axis;
    }

    /** Of the axis. */
    public int size() {
        return rowStarts.length - 1;
    }

    public long at(int own, int other) {
        return other == NONE ? withUnassigned[own + 1] : cells[rowStarts[own + 1] + other];
    }

    /** Whether the test holds for all values, unassigned aside. */
    public boolean matches(Test test) {
        for (int own = 0; own < size(); own++) {
            for (int other = 0; other < newCellsIn(own); other++) {
                if (!test.holds(own, other, at(own, other))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A statement that depends only on the number, and on how the two values compare. */
    public interface Test {
        boolean holds(int own, int other, long number);
    }

    public boolean ignoresUnassigned() {
        return IntStream.range(NONE, size()).allMatch(value -> at(value, NONE) == 0 && at(NONE, value) == 0);
    }

    /** For unassigned and then each value, the others with which it costs anything. Empty if those are many, or if unassigned is among them. */
    Optional<int[][]> narrowReach() {
        var reach = new int[size() + 1][];
        var found = new int[size()];
        for (int own = NONE; own < size(); own++) {
            int count = 0;
            for (int other = 0; other < size(); other++) {
                found[count] = other;
                count += at(own, other) == 0 ? 0 : 1;
            }
            if (count > Math.max(1, reach.length / NARROW) || at(own, NONE) != 0) {
                return Optional.empty();
            }
            reach[own + 1] = Arrays.copyOf(found, count);
        }
        return Optional.of(reach);
    }

    /** In whole numbers without a common divisor, and with this cell above zero. */
    public Factor reduced(int own, int other) {
        long divisor = Long.signum(at(own, other))
                * LongStream.concat(Arrays.stream(cells), Arrays.stream(withUnassigned))
                        .reduce(0, Factor::greatestCommonDivisor);
        return new Factor(axis, size(), isByDistance, (a, b) -> at(a, b) / divisor);
    }

    public static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
    }

    Factor transposed() {
        return new Factor(axis, size(), isByDistance, (own, other) -> at(other, own));
    }

    Factor plus(long ownTimes, Factor added, long addedTimes) {
        return new Factor(
                axis,
                size(),
                isByDistance && added.isByDistance,
                (own, other) -> ownTimes * at(own, other) + addedTimes * added.at(own, other));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Factor factor
                && axis == factor.axis
                && Arrays.equals(cells, factor.cells)
                && Arrays.equals(withUnassigned, factor.withUnassigned);
    }

    @Override
    public int hashCode() {
        return axis + Arrays.hashCode(withUnassigned) + Arrays.hashCode(Arrays.copyOf(cells, 3 * size()));
    }
}

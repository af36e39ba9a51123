package org.fuzzyconstruction.internal.host;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The numbers of the values that a variable may take, without unassigned. A position counts from the weakest value. */
public final class Range {
    private final Axis axis;
    private final int size;

    /** Whether it holds all numbers up to its size, which spares the search. */
    private final boolean isGapless;

    private final int[] ascending;

    /** Both are empty if the weakest values have the lowest numbers. */
    private final int[] weakestFirst;

    private final int[] positionsOfAscending;

    /** All of an axis that is too large to be listed. */
    Range(Axis axis) {
        this.axis = axis;
        size = axis.size();
        isGapless = true;
        ascending = new int[0];
        weakestFirst = ascending;
        positionsOfAscending = ascending;
    }

    Range(Axis axis, int[] numbers) {
        this.axis = axis;
        boolean isInOrder = IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] < numbers[i]);
        weakestFirst =
                isInOrder ? new int[0] : Arrays.stream(numbers).distinct().toArray();
        ascending = isInOrder ? numbers : Arrays.stream(weakestFirst).sorted().toArray();
        size = ascending.length;
        isGapless = size == 0 || ascending[size - 1] == size - 1;
        positionsOfAscending = new int[weakestFirst.length];
        for (int position = 0; position < weakestFirst.length; position++) {
            positionsOfAscending[indexOf(weakestFirst[position])] = position;
        }
    }

    public Axis axis() {
        return axis;
    }

    public int size() {
        return size;
    }

    /** Not a copy. Empty for a vast range. */
    public int[] ascending() {
        return ascending;
    }

    public boolean contains(int number) {
        return indexOf(number) >= 0;
    }

    public int numberAt(int position) {
        return weakestFirst.length > 0 ? weakestFirst[position] : isGapless ? position : ascending[position];
    }

    /** Less than zero if it is not in the range. */
    public int positionOf(int number) {
        int index = indexOf(number);
        return index < 0 || weakestFirst.length == 0 ? index : positionsOfAscending[index];
    }

    private int indexOf(int number) {
        if (isGapless) {
            return number < size ? number : NONE;
        }
        return Arrays.binarySearch(ascending, number);
    }

    /** What it shares with another on its axis. */
    public Range and(Range other) {
        return other == this
                ? this
                : new Range(
                        axis,
                        IntStream.range(0, size)
                                .map(this::numberAt)
                                .filter(other::contains)
                                .toArray());
    }
}

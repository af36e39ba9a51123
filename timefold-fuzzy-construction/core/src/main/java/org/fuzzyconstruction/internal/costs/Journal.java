package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;

/** Numbers whose changes can be taken back, until they are kept. */
final class Journal {
    private final long[] numbers;
    private int[] indices = new int[0];
    private long[] former = new long[0];
    private int length;

    Journal(int size) {
        numbers = new long[size];
    }

    long get(int index) {
        return numbers[index];
    }

    void set(int index, long number) {
        if (length == indices.length) {
            indices = Arrays.copyOf(indices, 2 * length + 16);
            former = Arrays.copyOf(former, indices.length);
        }
        indices[length] = index;
        former[length++] = numbers[index];
        numbers[index] = number;
    }

    void end(boolean keepsChanges) {
        while (!keepsChanges && length > 0) {
            numbers[indices[--length]] = former[length];
        }
        length = 0;
    }
}

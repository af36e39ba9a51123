package org.fuzzyconstruction.internal.lists;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Makes new lists out of stretches of old ones. A stretch runs from its first index up to, and not including, its last. */
public final class Stretches {
    private Stretches() {}

    public static int[] of(int[] list, int from, int to) {
        return Arrays.copyOfRange(list, from, to);
    }

    public static int[] replace(int[] list, int from, int to, int... others) {
        var result = new int[list.length - (to - from) + others.length];
        System.arraycopy(list, 0, result, 0, from);
        System.arraycopy(others, 0, result, from, others.length);
        System.arraycopy(list, to, result, from + others.length, list.length - to);
        return result;
    }

    public static int[] reversed(int[] list) {
        var result = new int[list.length];
        for (int i = 0; i < list.length; i++) {
            result[i] = list[list.length - 1 - i];
        }
        return result;
    }

    /** In place. */
    public static void shuffle(int[] elements, RandomGenerator random) {
        for (int i = elements.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int element = elements[other];
            elements[other] = elements[i];
            elements[i] = element;
        }
    }

    /** @param gaps one for each element of the group, ascending */
    public static int[] insert(int[] list, int[] group, int[] gaps) {
        int[] result = list;
        for (int member = group.length - 1; member >= 0; member--) {
            result = replace(result, gaps[member], gaps[member], group[member]);
        }
        return result;
    }
}

package org.fuzzyconstruction.internal.host;

import java.util.Arrays;

/** The stretch in which two lists differ, without what they share at either end. */
public record Difference(int[] before, int[] after, int from, int endBefore, int endAfter) {
    public static Difference of(int[] before, int[] after) {
        int from = Arrays.mismatch(before, after);
        if (from < 0) {
            return new Difference(before, after, 0, 0, 0);
        }
        int endBefore = before.length;
        int endAfter = after.length;
        while (endBefore > from && endAfter > from && before[endBefore - 1] == after[endAfter - 1]) {
            endBefore--;
            endAfter--;
        }
        return new Difference(before, after, from, endBefore, endAfter);
    }

    public boolean isVoid() {
        return endBefore == from && endAfter == from;
    }
}

package org.fuzzyconstruction.internal.lists;

import java.util.Arrays;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/** A cost has a number for each level of the score, hardest first. Less is better. */
public final class Costs {
    /** What sums of decimals may be out by, relative to their size. */
    public static final double NOISE = 1e-10;

    private Costs() {}

    public static int compare(double[] some, double[] other) {
        for (int level = 0; level < some.length; level++) {
            if (some[level] != other[level]) {
                return some[level] < other[level] ? -1 : 1;
            }
        }
        return 0;
    }

    /** Zero where they differ only by noise. */
    public static double difference(double some, double other) {
        return Math.abs(some - other) <= NOISE * Math.abs(some) ? 0 : some - other;
    }

    public static double[] anyLimit(int levelCount) {
        var limit = new double[levelCount];
        Arrays.fill(limit, Double.POSITIVE_INFINITY);
        return limit;
    }

    /** A limit that allows any soft cost, and no hard one. */
    public static double[] validLimit(ScoreLevels like) {
        var limit = anyLimit(like.count());
        Arrays.fill(limit, 0, like.hardCount(), 0);
        return limit;
    }
}

package org.fuzzyconstruction.internal.source.learning;

import org.fuzzyconstruction.internal.host.ScoreLevels;

/** What a score loses: on any hard level, which only tells valid from invalid, and on the one soft level that is learnt. */
record Cost(double hard, double soft) {
    static final Cost ZERO = new Cost(0, 0);

    /** Decimal scores reach us as doubles, and their differences carry rounding noise. */
    private static final double NOISE = 1e-6;

    /** What the second score loses against the first. */
    static Cost between(ScoreLevels before, ScoreLevels after, int softLevel) {
        double hard = 0;
        for (int level = 0; level < before.hardCount(); level++) {
            hard += before.lossTo(after, level);
        }
        return new Cost(hard, softLevel < before.count() ? before.lossTo(after, softLevel) : 0);
    }

    static boolean isZero(double amount) {
        return Math.abs(amount) < NOISE;
    }

    static boolean isPositive(double amount) {
        return amount >= NOISE;
    }

    boolean isZero() {
        return isZero(hard) && isZero(soft);
    }

    Cost plus(Cost other) {
        return new Cost(hard + other.hard, soft + other.soft);
    }

    Cost minus(Cost other) {
        return new Cost(hard - other.hard, soft - other.soft);
    }
}

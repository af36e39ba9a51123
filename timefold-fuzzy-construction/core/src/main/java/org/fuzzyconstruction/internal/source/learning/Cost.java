package org.fuzzyconstruction.internal.source.learning;

/** What a score loses, with its hard levels as one number and its soft levels as another. */
record Cost(double hard, double soft) {
    static final Cost ZERO = new Cost(0, 0);

    /** Decimal scores reach us as doubles, and their differences carry rounding noise. */
    private static final double NOISE = 1e-6;

    /** A soft level weighs this many times the next. */
    private static final double LEVEL_FACTOR = 10_000;

    static Cost of(double[] score, int hardLevelCount) {
        double hard = 0;
        double soft = 0;
        for (int level = 0; level < score.length; level++) {
            hard -= level < hardLevelCount ? score[level] : 0;
            soft = level < hardLevelCount ? 0 : LEVEL_FACTOR * soft - score[level];
        }
        return new Cost(hard, soft);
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

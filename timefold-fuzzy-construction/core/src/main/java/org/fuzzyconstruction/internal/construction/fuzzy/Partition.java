package org.fuzzyconstruction.internal.construction.fuzzy;

/**
 * The terms small, medium and high on [0, 1], which meet at a cut point. At a cut point of 0 or 1, small or high
 * shrinks to that one point and still has grade 1 there.
 */
record Partition(double cut) {
    static final int TERM_COUNT = 3;

    /** The terms are numbered from 0: small, medium, high. */
    double grade(int term, double x) {
        return switch (term) {
            case 0 -> x < cut ? 1 - x / cut : x == 0 ? 1 : 0;
            case 1 -> x < cut ? x / cut : x > cut ? 1 - (x - cut) / (1 - cut) : 1;
            default -> x > cut ? (x - cut) / (1 - cut) : x == 1 ? 1 : 0;
        };
    }
}

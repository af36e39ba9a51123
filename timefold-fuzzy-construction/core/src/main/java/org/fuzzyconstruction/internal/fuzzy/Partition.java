package org.fuzzyconstruction.internal.fuzzy;

/**
 * The terms small, medium and high on [0, 1], which meet at a cut point. At a cut point of 0 or 1, small or high
 * shrinks to that one point and still has grade 1 there.
 */
record Partition(double cut) {
    static final int TERM_COUNT = 3;

    /** The grades of small, medium and high, in that order. */
    double[] grades(double x) {
        if (x < cut) {
            return new double[] {1 - x / cut, x / cut, 0};
        }
        if (x > cut) {
            double high = (x - cut) / (1 - cut);
            return new double[] {0, 1 - high, high};
        }
        return new double[] {x == 0 ? 1 : 0, 1, x == 1 ? 1 : 0};
    }
}

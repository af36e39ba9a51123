package org.fuzzyconstruction.internal.source.fitting;

/**
 * How thoroughly links are compared with what is known of them.
 *
 * @param count at least; after a counterexample, half as many follow
 * @param stride after the first few, a sweep takes one link in so many
 */
public record Sweeps(int count, int stride) {
    private static final int SWEEPS = 40;
    private static final int ROWS_IN_A_SWEEP = 1000;

    /** Where the rows are fewer. */
    private static final int MOST_REPEATS = 25;

    /** For the links of a stream, whose functions are cheap to ask. */
    public static Sweeps forRows(int rowCount) {
        int repeats = Math.max(1, Math.min(MOST_REPEATS, ROWS_IN_A_SWEEP / (1 + rowCount)));
        return new Sweeps(SWEEPS * repeats, 1 + rowCount / ROWS_IN_A_SWEEP);
    }
}

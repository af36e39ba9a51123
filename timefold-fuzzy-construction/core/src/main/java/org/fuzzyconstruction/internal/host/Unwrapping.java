package org.fuzzyconstruction.internal.host;

/**
 * Reads a series of scores whose levels may be ints that have overflowed, which a calculator and a Timefold before 1.30 allow in
 * silence. Of all the numbers that wrap round to such a level, it takes the nearest to the last.
 */
public final class Unwrapping {
    private long[] last = {};

    /** Changes the array, and returns it. */
    public Number[] of(Number[] levels) {
        if (last.length == 0) {
            last = new long[levels.length];
        }
        for (int level = 0; level < levels.length && levels[level] instanceof Integer read; level++) {
            last[level] += read - (int) last[level];
            if (last[level] != read) {
                levels[level] = last[level];
            }
        }
        return levels;
    }
}

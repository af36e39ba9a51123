package org.fuzzyconstruction.internal.annealing;

/**
 * One cooling, down to frozen.
 *
 * @param level the one that it works on; harder ones may not get worse
 * @param end the budget's reading at which it is frozen
 * @param endsOnceSettled whether it ends as soon as its level has no penalty left
 * @param heat the part of the range of temperatures that it goes through; 1 starts hot
 */
record Cycle(int level, long end, boolean endsOnceSettled, double heat) {
    Cycle(int level, long end, boolean endsOnceSettled) {
        this(level, end, endsOnceSettled, 1);
    }

    /** A first part of what is left of it. */
    Cycle cutTo(double share, long now) {
        return new Cycle(level, now + (long) (share * (double) (end - now)), endsOnceSettled, heat);
    }
}

package org.fuzzyconstruction.internal.annealing;

/**
 * One cooling, down to frozen.
 *
 * @param level the one that it works on; harder ones may not get worse
 * @param end the budget's reading at which it is frozen
 * @param endsOnceSettled whether it ends as soon as its level has no penalty left
 * @param heat the part of the range of temperatures that it goes through; 1 starts hot
 * @param heedsSofter whether a move that leaves its level as it is must pass on the softer ones
 */
record Cycle(int level, long end, boolean endsOnceSettled, double heat, boolean heedsSofter) {
    Cycle(int level, long end, boolean endsOnceSettled) {
        this(level, end, endsOnceSettled, 1, true);
    }

    /** A first part of what is left of it. */
    Cycle cutTo(double share, long now) {
        return new Cycle(level, now + (long) (share * (double) (end - now)), endsOnceSettled, heat, heedsSofter);
    }
}

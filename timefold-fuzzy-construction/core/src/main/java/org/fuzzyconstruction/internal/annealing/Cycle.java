package org.fuzzyconstruction.internal.annealing;

/**
 * One cooling, from hot to frozen.
 *
 * @param level the one that it works on; harder ones may not get worse
 * @param end the clock's reading at which it is frozen
 * @param endsOnceSettled whether it ends as soon as its level has no penalty left
 */
record Cycle(int level, long end, boolean endsOnceSettled) {
    /** A first part of what is left of it. */
    Cycle cutTo(double share, long now) {
        return new Cycle(level, now + (long) (share * (double) (end - now)), endsOnceSettled);
    }
}

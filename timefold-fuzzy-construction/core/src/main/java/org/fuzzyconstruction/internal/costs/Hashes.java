package org.fuzzyconstruction.internal.costs;

/** Spreads numbers over all 64 bits, so that the sum of some stands for their set. */
public final class Hashes {
    private Hashes() {}

    /** Stafford's thirteenth mixer, as in {@code SplittableRandom}. */
    public static long of(long first, long second) {
        long bits = (first + 1) * 0x9e3779b97f4a7c15L + second;
        bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
        return bits ^ bits >>> 31;
    }

    static long of(int entity, int[] position) {
        long hash = entity;
        for (int value : position) {
            hash = of(hash, value);
        }
        return hash;
    }
}

package org.fuzzyconstruction.internal.host;

/** How much of the memory learning may take. It goes by the size of the heap and not by what is free, so that a run repeats. */
public final class Heap {
    /** What an object takes of the memory, give or take. */
    public static final int NUMBERS_PER_OBJECT = 16;

    private static final long MOST_BYTES = 128_000_000;
    private static final int SHARE = 10;

    private Heap() {}

    /** Of eight bytes. The tables may have so many, and so may the answers that they remember, and the work on one constraint. */
    public static long numbers() {
        return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / SHARE) / Long.BYTES;
    }
}

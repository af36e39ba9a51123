package org.fuzzyconstruction.internal.annealing;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.costs.Hashes;

/** SplitMix64, with a bounded draw by multiplication. The JDK's divides, and takes a tenth of a move's time for it. */
final class Dice implements RandomGenerator {
    private long state;

    Dice(long seed) {
        state = seed;
    }

    @Override
    public long nextLong() {
        return Hashes.of(state++, 0);
    }

    @Override
    public int nextInt(int bound) {
        return (int) ((nextLong() >>> Integer.SIZE) * bound >>> Integer.SIZE);
    }
}

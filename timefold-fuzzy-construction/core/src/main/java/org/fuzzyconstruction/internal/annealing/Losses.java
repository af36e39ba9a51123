package org.fuzzyconstruction.internal.annealing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How much recent moves would have lost on one level. A histogram on a logarithmic scale, so any size of cost fits. */
final class Losses {
    /** A bucket is a float's exponent and its first two digits, so there are four to each doubling. */
    private static final int SHIFT = 21;
    /** Later ones are only counted, so that the ends of a cooling do not drift with the state that it has made. */
    private static final int SAMPLE = 20000;

    private static final int BISECTIONS = 12;

    private final double[] counts = new double[(Integer.MAX_VALUE >> SHIFT) + 1];
    private long seen;

    void add(double loss) {
        if (seen++ < SAMPLE) {
            counts[Float.floatToRawIntBits((float) Math.min(loss, Float.MAX_VALUE)) >> SHIFT]++;
        }
    }

    long seen() {
        return seen;
    }

    /** The temperature at which this share of them would be accepted. Zero if there are none. */
    double temperatureFor(double share) {
        return temperatureFor(share, bucket -> counts[bucket]);
    }

    /** The same for a share of their sum, in which a few large ones may outweigh all the others. */
    double temperatureForAmount(double share) {
        return temperatureFor(share, bucket -> counts[bucket] * lossIn(bucket));
    }

    private double temperatureFor(double share, IntToDoubleFunction weight) {
        int[] used = IntStream.range(0, counts.length)
                .filter(bucket -> counts[bucket] > 0)
                .toArray();
        if (used.length == 0) {
            return 0;
        }
        double wanted = share * Arrays.stream(used).mapToDouble(weight).sum();
        double low = lossIn(used[0]) / -Math.log(share);
        double high = lossIn(used[used.length - 1]) / -Math.log(share);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(low * high);
            double accepted = 0;
            for (int bucket : used) {
                accepted += weight.applyAsDouble(bucket) * Math.exp(-lossIn(bucket) / middle);
            }
            low = accepted < wanted ? middle : low;
            high = accepted < wanted ? high : middle;
        }
        return high;
    }

    private static double lossIn(int bucket) {
        return Math.max(Float.MIN_NORMAL, Float.intBitsToFloat(bucket << SHIFT));
    }
}

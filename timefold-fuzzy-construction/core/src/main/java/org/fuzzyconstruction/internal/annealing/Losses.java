package org.fuzzyconstruction.internal.annealing;

import java.util.Arrays;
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

    private long movesInSample;

    /** @param moves how many have been judged so far */
    void add(double loss, long moves) {
        if (seen++ < SAMPLE) {
            movesInSample = moves;
            counts[Float.floatToRawIntBits((float) Math.min(loss, Float.MAX_VALUE)) >> SHIFT]++;
        }
    }

    boolean isSampling() {
        return seen < SAMPLE;
    }

    /** Of all that were judged while it took its sample, those that lost on this level and on no harder one. */
    double shareOfMoves() {
        return (double) Math.min(seen, SAMPLE) / (double) Math.max(1, movesInSample);
    }

    long seen() {
        return seen;
    }

    /**
     * The temperature at which this share of them would be accepted. Zero if there are none.
     *
     * @param emphasis 0 for a share of their number, 1 of their sum, and 2 of their squares
     */
    double temperatureFor(double share, double emphasis) {
        int[] used = IntStream.range(0, counts.length)
                .filter(bucket -> counts[bucket] > 0)
                .toArray();
        if (used.length == 0) {
            return 0;
        }
        double[] weights = Arrays.stream(used)
                .mapToDouble(bucket -> counts[bucket] * Math.pow(lossIn(bucket), emphasis))
                .toArray();
        double wanted = share * Arrays.stream(weights).sum();
        double low = lossIn(used[0]) / -Math.log(share);
        double high = lossIn(used[used.length - 1]) / -Math.log(share);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(low * high);
            double accepted = 0;
            for (int i = 0; i < used.length; i++) {
                accepted += weights[i] * Math.exp(-lossIn(used[i]) / middle);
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

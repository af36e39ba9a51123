package org.fuzzyconstruction.internal.annealing;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.conflicts.Term;

/**
 * The Metropolis rule, with a temperature for each level. A move is judged on the hardest level that it changes. Each
 * temperature falls geometrically, between two that accept given shares of the losses that moves offer. So the scale of
 * the costs plays no part.
 */
final class Cooling {
    /**
     * The share at the start, for a cycle that can try each value once. It grows with the root of the tries, because only
     * a long cycle can rebuild what it melts.
     */
    private static final double HOT_SHARE = 0.04;

    private static final double HOTTEST_SHARE = 0.27;

    /** With so many tries of each value, a loss counts by its size, so that the few heavy entities melt too. */
    private static final double TRIES_FOR_HEAVY_ENTITIES = 30;

    private static final double COLD_SHARE = 0.003;
    /** At the end the temperature fades to nothing, over so many tries of each value but at least this part of the cycle. */
    private static final double FADING_TRIES = 10;

    private static final double LEAST_FADING = 0.04;

    /** Quantiles of the exponential distribution, because a logarithm takes longer than a move on the tables. */
    private static final double[] LUCK = IntStream.range(0, 4096)
            .mapToDouble(i -> -Math.log((i + 0.5) / 4096))
            .toArray();

    private final int firstLevel;
    private final long valueCount;
    private final double heat;
    private final Losses[] losses;
    private final double[] temperatures;
    private double progress;
    private double luck;

    /** No loss is accepted on the levels above the first. All are cold until {@link #adjust}. For the heat, see {@link Cycle}. */
    Cooling(int firstLevel, int levelCount, long valueCount, double heat) {
        this.heat = heat;
        this.firstLevel = firstLevel;
        this.valueCount = valueCount;
        losses = Stream.generate(Losses::new).limit(levelCount).toArray(Losses[]::new);
        temperatures = new double[levelCount];
    }

    /** Progress runs from 0 to 1. */
    void adjust(double progress) {
        this.progress = progress;
        for (int level = firstLevel; level < losses.length; level++) {
            temperatures[level] = progress <= 0 || progress >= 1 ? 0 : temperatureFor(losses[level]);
        }
    }

    double progress() {
        return progress;
    }

    double temperature(int level) {
        return temperatures[level];
    }

    private double temperatureFor(Losses offered) {
        double triesPerValue = offered.seen() / progress / valueCount;
        double hotShare = Math.min(HOTTEST_SHARE, HOT_SHARE * Math.sqrt(triesPerValue));
        double emphasis = Math.min(1, triesPerValue / TRIES_FOR_HEAVY_ENTITIES);
        double fading = Math.max(LEAST_FADING, Math.min(1, FADING_TRIES / triesPerValue));
        double hotness = heat * (1 - progress);
        double cold = offered.temperatureFor(COLD_SHARE, 0);
        double hot = Math.max(cold, offered.temperatureFor(Math.pow(hotShare, 1 + emphasis), emphasis));
        return Math.pow(hot, hotness) * Math.pow(cold, 1 - hotness) * Math.min(1, (1 - progress) / fading);
    }

    /** Draws how lenient it is with the next move. */
    void draw(RandomGenerator random) {
        luck = LUCK[random.nextInt(LUCK.length)];
    }

    /** The most that the move may lose on this level. */
    double tolerance(int level) {
        return luck * temperatures[level];
    }

    /** Beyond this, the size of a loss is of no interest. */
    double limit(int level) {
        return level >= firstLevel && losses[level].isSampling() ? Double.POSITIVE_INFINITY : tolerance(level);
    }

    boolean accepts(int level, double loss) {
        if (loss > 0 && loss < Term.FORBIDDEN) {
            losses[level].add(loss);
        }
        return loss <= tolerance(level);
    }
}

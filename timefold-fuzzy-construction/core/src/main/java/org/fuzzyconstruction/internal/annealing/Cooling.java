package org.fuzzyconstruction.internal.annealing;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.tables.Term;

/**
 * The Metropolis rule, with a temperature for each level. A move is judged on the hardest level that it changes. Each
 * temperature is set from the losses that moves offer, so the scale of the costs plays no part.
 */
final class Cooling {
    private static final double HOT_FACTOR = 0.04;
    private static final double HOT_POWER = 0.5;
    private static final double HOTTEST = 0.7;
    private static final double COLDEST = 0.002;
    private static final double BY_ACCEPTANCE = 0;
    private static final double FROZEN = 0.98;

    /** Quantiles of the exponential distribution, because a logarithm takes longer than a move on the tables. */
    private static final double[] LUCK = IntStream.range(0, 4096)
            .mapToDouble(i -> -Math.log((i + 0.5) / 4096))
            .toArray();

    private final int firstLevel;
    private final long valueCount;
    private final Losses[] losses;
    private final double[] temperatures;
    private double progress;
    private double luck;

    /** No loss is accepted on the levels above the first. All are cold until {@link #adjust}. */
    Cooling(int firstLevel, int levelCount, long valueCount) {
        this.firstLevel = firstLevel;
        this.valueCount = valueCount;
        losses = Stream.generate(Losses::new).limit(levelCount).toArray(Losses[]::new);
        temperatures = new double[levelCount];
    }

    /** Progress runs from 0 to 1. */
    void adjust(double progress) {
        this.progress = progress;
        for (int level = firstLevel; level < losses.length; level++) {
            temperatures[level] = progress <= 0 || progress >= FROZEN ? 0 : temperatureFor(losses[level]);
        }
    }

    double progress() {
        return progress;
    }

    double temperature(int level) {
        return temperatures[level];
    }

    private double temperatureFor(Losses offered) {
        double perValue = offered.seen() / progress / valueCount;
        double hot = Math.max(COLDEST, Math.min(HOTTEST, HOT_FACTOR * Math.pow(perValue, HOT_POWER)));
        double a = Math.pow(offered.temperatureFor(hot), 1 - progress)
                * Math.pow(offered.temperatureFor(COLDEST), progress);
        double b = offered.temperatureFor(hot * Math.pow(COLDEST / hot, progress));
        return Math.pow(a, 1 - BY_ACCEPTANCE) * Math.pow(b, BY_ACCEPTANCE);
    }

    /** Draws how lenient it is with the next move. */
    void draw(RandomGenerator random) {
        luck = LUCK[random.nextInt(LUCK.length)];
    }

    /** The most that the move may lose on this level. */
    double tolerance(int level) {
        return luck * temperatures[level];
    }

    boolean accepts(int level, double loss) {
        if (loss > 0 && loss < Term.FORBIDDEN) {
            losses[level].add(loss);
        }
        return loss <= tolerance(level);
    }
}

package org.fuzzyconstruction.internal.annealing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.conflicts.Term;

/**
 * The Metropolis rule, with a temperature for each level. A move is judged on the hardest level that it changes. Each temperature falls
 * through the {@link Span} that suits the losses on its level. They fall together, and most slowly where the last cycle gained most.
 */
final class Cooling {

    private static final int STEPS = 100;

    /** Quantiles of the exponential distribution, because a logarithm takes longer than a move on the tables. */
    private static final double[] LUCK = IntStream.range(0, 4096)
            .mapToDouble(i -> -Math.log((i + 0.5) / 4096))
            .toArray();

    private final int firstLevel;
    private final long valueCount;
    private final double heat;
    private final double[] usualLegs;
    private final Descent former;
    private final Descent descent = new Descent();
    private final Losses[] losses;
    private final double[] temperatures;
    private double progress;
    private double luck;
    private long moves;

    /**
     * No loss is accepted on the levels above the first. All are cold until {@link #adjust}. For the heat, see {@link Cycle}.
     *
     * @param former that of the last cycle on this level
     * @param usualLegs for each level whose cost is one of legs. Zero for any other
     */
    Cooling(
            int firstLevel,
            int levelCount,
            long valueCount,
            double heat,
            Descent former,
            IntToDoubleFunction usualLegs) {
        this.usualLegs = IntStream.range(0, levelCount).mapToDouble(usualLegs).toArray();
        this.heat = heat;
        this.firstLevel = firstLevel;
        this.valueCount = valueCount;
        this.former = former;
        losses = Stream.generate(Losses::new).limit(levelCount).toArray(Losses[]::new);
        temperatures = new double[levelCount];
    }

    /**
     * @param progress runs from 0 to 1, with the time
     * @param cost on the first level, counted from zero
     */
    void adjust(double progress, double cost) {
        if (temperatures[firstLevel] > 0) {
            descent.note(temperatures[firstLevel], cost);
        }
        this.progress = progress;
        Arrays.fill(temperatures, 0);
        if (progress > 0 && progress < 1) {
            var first = spanOf(firstLevel);
            double depth = depthIn(first);
            for (int level = firstLevel; level < losses.length; level++) {
                temperatures[level] = (level == firstLevel ? first : spanOf(level)).at(depth);
            }
        }
    }

    private Span spanOf(int level) {
        return usualLegs[level] > 0
                ? Span.ofLegs(usualLegs[level], heat)
                : Span.of(losses[level], moves, progress * (double) valueCount, heat);
    }

    /** How far down the span this much of the time goes. */
    private double depthIn(Span span) {
        var falls = new double[STEPS];
        Arrays.setAll(
                falls,
                step -> former.fallAround(span.at((step + 0.5) / STEPS))
                        * span.logRatioOver(step / (double) STEPS, (step + 1.0) / STEPS));
        double total = Arrays.stream(falls).sum();
        double share = former.shareOfTime();
        double left = progress;
        for (int step = 0; step < STEPS && total > 0; step++) {
            double time = (1 - share) / STEPS + share * falls[step] / total;
            if (left < time) {
                return (step + left / time) / STEPS;
            }
            left -= time;
        }
        return progress;
    }

    Descent descent() {
        return descent;
    }

    double progress() {
        return progress;
    }

    double temperature(int level) {
        return temperatures[level];
    }

    /** Draws how lenient it is with the next move. */
    void draw(RandomGenerator random) {
        moves++;
        luck = LUCK[random.nextInt(LUCK.length)];
    }

    /** The most that the move may lose on this level. */
    double tolerance(int level) {
        return luck * temperatures[level];
    }

    /** Beyond this, the size of a loss is of no interest. */
    double limit(int level) {
        return level >= firstLevel && losses[level].isSampling() && usualLegs[level] == 0
                ? Double.POSITIVE_INFINITY
                : tolerance(level);
    }

    boolean accepts(int level, double loss) {
        if (loss > 0 && loss < Term.FORBIDDEN) {
            losses[level].add(loss, moves);
        }
        return loss <= tolerance(level);
    }
}

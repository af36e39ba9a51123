package org.fuzzyconstruction.internal.source.learning;

import java.math.BigDecimal;
import java.util.function.IntToLongFunction;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.source.fitting.Refusal;

/**
 * The tables count in whole numbers. For a decimal score, a weight and a match weight may have four places each.
 *
 * @param like any score of the model
 */
record Units(ScoreLevels like) {
    private static final int PLACES = 4;

    /** Of a weight or a match weight. */
    long ofFactor(Number factor) {
        return like.isDecimal() ? whole(new BigDecimal(factor.toString()), PLACES) : factor.longValue();
    }

    long ofScore(BigDecimal score) {
        return whole(score, like.isDecimal() ? 2 * PLACES : 0);
    }

    private static long whole(BigDecimal number, int places) {
        try {
            return number.movePointRight(places).longValueExact();
        } catch (ArithmeticException e) {
            throw tooManyDigits();
        }
    }

    static Refusal tooManyDigits() {
        return new Refusal("its numbers have too many digits");
    }

    /** An amount in units, with one level of a score. */
    int compare(long amount, ScoreLevels score, int level) {
        return like.isDecimal()
                ? BigDecimal.valueOf(amount, 2 * PLACES).compareTo(score.exactlyAt(level))
                : Long.compare(amount, score.wholeAt(level));
    }

    /** How many make one point of the score. */
    double perPoint() {
        return like.isDecimal() ? Math.pow(10, 2 * PLACES) : 1;
    }

    /** The score, less a cost on each level. */
    ScoreLevels less(ScoreLevels score, IntToLongFunction costs) {
        var levels = new Number[score.count()];
        for (int level = 0; level < levels.length; level++) {
            long cost = costs.applyAsLong(level);
            levels[level] = like.isDecimal()
                    ? score.exactlyAt(level).subtract(BigDecimal.valueOf(cost, 2 * PLACES))
                    : (Number) (score.wholeAt(level) - cost);
        }
        return new ScoreLevels(levels, score.hardCount());
    }
}

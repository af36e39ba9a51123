package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;

/**
 * The first rule of the {@link Budget}: the first fit is owed. Its entities so far show how long the others will take, and learning,
 * which speeds it up, gets only time that it can spare. If it cannot end in time anyway, nothing is owed. It then tries only a
 * sample of the values, so as to end in half of what is left.
 */
final class FirstFitForecast implements FirstFit.Pace {
    /** A forecast may be out by this factor either way. A first fit that is only a little late becomes hopeless near the end. */
    private static final double MARGIN = 2;
    /** So long may a JVM that has just started run many times slower than it will. */
    private static final Amount WARM_UP = new Amount(5, 1);

    private static final int LEAST_TRIES = 2;

    private final Budget budget;
    private final Learning learning;
    private double tried;
    private long start;

    /** The speed is taken from the older. Both move up each time the span doubles. */
    private Mark older;

    private Mark newer;
    private long hurriedEnd = Long.MAX_VALUE;
    private boolean hasLearnt;

    private record Mark(long reading, double tried) {}

    /** May use a part of the time that the first fit does not need. */
    interface Learning {
        /**
         * @param gain the most that it can save the first fit
         * @return whether it has taken any
         */
        boolean offer(Amount spare, Amount gain);
    }

    FirstFitForecast(Budget budget, Learning learning) {
        this.budget = budget;
        this.learning = learning;
        restart();
    }

    private void restart() {
        start = budget.now();
        older = new Mark(start, tried);
        newer = older;
    }

    boolean hasHurried() {
        return hurriedEnd < Long.MAX_VALUE;
    }

    @Override
    public int mostTries(double tries, double triesLeft) {
        long now = budget.now();
        boolean hasDoubled = now - start >= 2 * (newer.reading - start);
        if (hasDoubled) {
            older = newer;
            newer = new Mark(now, tried);
        }
        double needed = triesLeft * (double) (now - older.reading) / Math.max(1, tried - older.tried);
        if (!hasHurried() && tried > older.tried) {
            plan(now, needed, hasDoubled);
        }
        double granted = hasHurried()
                ? Math.min(tries, Math.max(LEAST_TRIES, tries * (double) (hurriedEnd - now) / Math.max(1, needed)))
                : tries;
        tried += granted;
        return granted < tries ? (int) granted : Integer.MAX_VALUE;
    }

    private void plan(long now, double needed, boolean hasDoubled) {
        var left = budget.left();
        double unitsLeft = (double) budget.inUnits(left);
        boolean isHopeless = needed > MARGIN * doubt(now - start, unitsLeft) * unitsLeft;
        // What is cut short is lost. So a second helping, like one past its middle, is better left until it has ended.
        if (isHopeless || (!hasLearnt && hasDoubled && needed > (double) (now - start))) {
            var gain = budget.amountOf(needed);

            if (learning.offer(isHopeless ? left : left.minus(gain.times(MARGIN)), gain)) {
                hasLearnt = true;
                restart();
            } else if (isHopeless) {
                hurriedEnd = now + (long) (unitsLeft / 2);
            }
        }
    }

    /**
     * How far a young forecast may be too gloomy. One is mature when it spans the warm-up, or as much as is left. Before half of
     * that, a single pause could account for it.
     */
    private double doubt(long span, double unitsLeft) {
        double maturity = (double) span / Math.min(unitsLeft, (double) budget.inUnits(WARM_UP));
        return maturity < 0.5 ? Double.POSITIVE_INFINITY : Math.pow(Math.min(1, maturity), -3);
    }
}

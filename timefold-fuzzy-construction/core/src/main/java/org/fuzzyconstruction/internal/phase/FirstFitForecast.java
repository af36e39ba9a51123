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
    /** A JVM that has just started makes any forecast far too gloomy. So a hopeless one must span this share of what is left. */
    private static final double LEAST_SPAN = 0.25;

    private static final int LEAST_TRIES = 2;

    private final Budget budget;
    private final Learning learning;
    private double tried;
    private long start;

    /** The speed is taken from the older. Both move up each time the span doubles. */
    private Mark older;

    private Mark newer;
    private long hurriedEnd = Long.MAX_VALUE;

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
        if (!hasHurried()) {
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
        double span = (double) (now - start) / (LEAST_SPAN * unitsLeft);
        // Twice what is left at first, and less as the forecast matures.
        boolean isHopeless = span >= 1 && needed > Math.max(1, 2 / span) * unitsLeft;
        if (isHopeless || hasDoubled) {
            var gain = budget.amountOf(needed);

            if (learning.offer(isHopeless ? left : left.minus(gain), gain)) {
                restart();
            } else if (isHopeless) {
                hurriedEnd = now + (long) (unitsLeft / 2);
            }
        }
    }
}

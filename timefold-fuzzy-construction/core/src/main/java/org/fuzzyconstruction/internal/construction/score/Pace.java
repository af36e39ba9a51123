package org.fuzzyconstruction.internal.construction.score;

import java.util.function.DoubleSupplier;

/**
 * Brings a first fit to its end where Timefold's own would not get there within the time limit. The remaining entities
 * then try only a sample of their values, and the search gets the time that is saved.
 */
public final class Pace {
    /** Before then, the JVM's warm-up makes any forecast far too gloomy. */
    private static final double WARM_UP_SECONDS = 2.5;

    /** How far beyond the limit the forecast must lie. */
    private static final double MARGIN = 2;

    /** Of the time that is left by then. */
    private static final double HURRIED_SHARE = 0.4;

    private static final int LEAST_TRIES = 4;
    private static final double MEMORY = 0.9;

    private final double limit;
    private final DoubleSupplier seconds;
    private double target = Double.POSITIVE_INFINITY;
    private double lastSeconds;
    private long lastProbes;
    private double recentSeconds;
    private double recentProbes;
    private double recentEntities;

    /** @param seconds tells the time since the start */
    public Pace(double limit, DoubleSupplier seconds) {
        this.limit = limit;
        this.seconds = seconds;
    }

    /** Is asked before each entity. */
    int mostTries(int entitiesLeft, long probes) {
        double now = seconds.getAsDouble();
        recentSeconds = MEMORY * recentSeconds + now - lastSeconds;
        recentProbes = MEMORY * recentProbes + (double) (probes - lastProbes);
        recentEntities = MEMORY * recentEntities + 1;
        lastSeconds = now;
        lastProbes = probes;
        double forecast = entitiesLeft * recentSeconds / recentEntities;
        if (!hasHurried() && now > WARM_UP_SECONDS && forecast > MARGIN * (limit - now)) {
            target = now + HURRIED_SHARE * (limit - now);
        }
        return hasHurried()
                ? Math.max(LEAST_TRIES, (int) ((target - now) / entitiesLeft * recentProbes / recentSeconds))
                : Integer.MAX_VALUE;
    }

    public boolean hasHurried() {
        return Double.isFinite(target);
    }
}

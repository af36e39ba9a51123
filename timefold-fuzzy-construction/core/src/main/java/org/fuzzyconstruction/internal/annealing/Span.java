package org.fuzzyconstruction.internal.annealing;

/**
 * The temperatures that one level goes through: geometrically from hot to cold, and at the end to nothing. The two ends accept given
 * shares of the losses that moves offer, so the scale of the costs plays no part.
 *
 * @param fading the last part of the way, over which it goes to nothing
 */
record Span(double hot, double cold, double fading) {
    /**
     * The share at the start, for a cycle that can try each value once. It grows with the root of the tries, because only a long cycle
     * can rebuild what it melts.
     */
    private static final double HOT_SHARE = 0.04;

    private static final double HOTTEST_SHARE = 0.27;
    /** With so many tries of each value, a loss counts by its size, so that the few heavy entities melt too. */
    private static final double TRIES_FOR_HEAVY_ENTITIES = 30;

    private static final double COLD_SHARE = 0.003;
    /** It fades over so many tries of each value, but over at least this part of the way. */
    private static final double FADING_TRIES = 10;

    private static final double LEAST_FADING = 0.04;

    /**
     * Where a smaller share of the moves than this is valid, those are mostly of a few light entities, and say little of the others. The
     * span then tends to one that goes by the squares of the losses, as far as the cycle has the tries for that.
     */
    private static final double SCARCE = 0.1;

    private static final double HOT_SHARE_IF_SCARCE = 0.4;
    private static final double COLD_SHARE_IF_SCARCE = 0.01;

    private static final double HOT_IN_LEGS = 1.8;
    private static final double COLD_IN_LEGS = 0.06;

    /**
     * @param moves so far, those that broke a harder rule too
     * @param values of all variables, times the part of the cycle that has passed
     * @param heat see {@link Cycle}
     */
    static Span of(Losses offered, long moves, double values, double heat) {
        double tries = (double) offered.seen() / values;
        double hotShare = Math.min(HOTTEST_SHARE, HOT_SHARE * Math.sqrt(tries));
        double emphasis = Math.min(1, tries / TRIES_FOR_HEAVY_ENTITIES);
        double cold = offered.temperatureFor(COLD_SHARE, 0);
        double hot = Math.max(cold, offered.temperatureFor(Math.pow(hotShare, 1 + emphasis), emphasis));
        double scarcity = Math.max(0, 1 - offered.shareOfMoves() / SCARCE)
                * Math.min(1, Math.sqrt((double) moves / values / TRIES_FOR_HEAVY_ENTITIES));
        if (scarcity > 0) {
            cold = between(cold, offered.temperatureFor(COLD_SHARE_IF_SCARCE, 2), scarcity);
            hot = between(hot, offered.temperatureFor(HOT_SHARE_IF_SCARCE, 2), scarcity);
        }

        return new Span(between(cold, hot, heat), cold, Math.max(LEAST_FADING, Math.min(1, FADING_TRIES / tries)));
    }

    /** For a route. The losses that rebuilds offer say more of how tight its lists are than of its costs. */
    static Span ofLegs(double usualLeg, double heat) {
        double hot = HOT_IN_LEGS * usualLeg;
        double cold = COLD_IN_LEGS * usualLeg;
        return new Span(between(cold, hot, heat), cold, LEAST_FADING);
    }

    private static double between(double from, double to, double part) {
        return Math.pow(from, 1 - part) * Math.pow(to, part);
    }

    /** @param depth runs from 0 to 1 */
    double at(double depth) {
        return between(hot, cold, depth) * Math.min(1, (1 - depth) / fading);
    }

    /** By how much it cools between two depths, but counting no more than a halving. */
    double logRatioOver(double from, double to) {
        return hot == 0 ? 0 : Math.log(Math.min(2, at(from) / at(to)));
    }
}

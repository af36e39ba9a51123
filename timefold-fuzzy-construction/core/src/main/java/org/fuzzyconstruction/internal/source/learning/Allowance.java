package org.fuzzyconstruction.internal.source.learning;

import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.Scorer;

/** What learning may take. It gives up early where its pace shows that it would not finish. */
final class Allowance {
    /** Of its time, before it judges the pace. */
    private static final double WATCHED_SHARE = 0.15;

    /** The JVM is still compiling by then, and will get faster. */
    private static final double WARM_UP_FACTOR = 5;

    private final Scorer scorer;
    private final double seconds;
    private final double calculations;
    private final long startNanos = System.nanoTime();
    private final long startProbes;
    private double expectedProbes;

    Allowance(Scorer scorer, Limits limits) {
        this.scorer = scorer;
        seconds = limits.secondsToPlanFor();
        calculations = limits.calculations();
        startProbes = scorer.probes();
    }

    /** At least so many more. */
    void expect(double probes) {
        expectedProbes = spentProbes() + probes;
    }

    boolean isExceeded() {
        double spent = (System.nanoTime() - startNanos) / 1e9;
        return Math.max(spentProbes(), expectedProbes) > calculations
                || spent > seconds
                || (spent > WATCHED_SHARE * seconds
                        && spent * expectedProbes > WARM_UP_FACTOR * seconds * spentProbes());
    }

    private double spentProbes() {
        return (double) (scorer.probes() - startProbes);
    }
}

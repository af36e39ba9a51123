package org.fuzzyconstruction.internal.source.learning;

import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;

/** What learning may take. It gives up early where its pace shows that it would not finish. */
final class Allowance {
    /** Of what is left to the phase. */
    private static final double USUAL_SHARE = 0.5;

    /** Tables that give the score make a move so much faster that little time is needed with them. */
    private static final double PROMISING_SHARE = 0.85;

    /** Of its time, before it judges the pace. */
    private static final double WATCHED_SHARE = 0.15;

    /** The JVM is still compiling by then, and will get faster. */
    private static final double WARM_UP_FACTOR = 5;

    private final Scorer scorer;
    private final double secondsLeft;
    private final double calculationsLeft;
    private final Stopwatch watch = new Stopwatch();
    private final long startProbes;
    private double expectedProbes;
    private double share = USUAL_SHARE;

    Allowance(Scorer scorer, Limits limits) {
        this.scorer = scorer;
        secondsLeft = limits.secondsToPlanFor();
        calculationsLeft = limits.calculations();
        startProbes = scorer.probes();
    }

    /** At least so many more. */
    void expect(double probes) {
        expectedProbes = spentProbes() + probes;
    }

    void widen() {
        share = PROMISING_SHARE;
    }

    boolean isExceeded() {
        double seconds = share * secondsLeft;
        double spent = watch.seconds();
        return Math.max(spentProbes(), expectedProbes) > share * calculationsLeft
                || spent > seconds
                || (spent > WATCHED_SHARE * seconds
                        && spent * expectedProbes > WARM_UP_FACTOR * seconds * spentProbes());
    }

    private double spentProbes() {
        return (double) (scorer.probes() - startProbes);
    }
}

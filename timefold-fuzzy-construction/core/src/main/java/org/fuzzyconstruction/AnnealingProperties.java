package org.fuzzyconstruction;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.fuzzyconstruction.internal.annealing.AnnealingSettings;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.AnnealingPhase;

/** The properties of the annealing phase, alike on both Timefold lines. */
abstract class AnnealingProperties extends PhaseProperties {
    private double secondsLimit = 10;
    private LongConsumer listener = cost -> {};

    AnnealingProperties() {}

    /** The time over which the temperature falls; 10 by default. A termination that comes sooner costs quality. */
    public void setSecondsLimit(double secondsLimit) {
        require(secondsLimit >= 0 && Double.isFinite(secondsLimit), "secondsLimit", secondsLimit, "0 or more");
        this.secondsLimit = secondsLimit;
    }

    /** Java only: is told from time to time, on the solver's thread, the least cost so far by the conflict model. */
    public void setListener(LongConsumer listener) {
        this.listener = requireNonNull(listener);
    }

    void anneal(WorkingSolution working, BooleanSupplier isTerminated) {
        new AnnealingPhase(model(), secondsLimit, new AnnealingSettings(threadCount(), randomSeed(), listener))
                .run(working, isTerminated);
    }
}

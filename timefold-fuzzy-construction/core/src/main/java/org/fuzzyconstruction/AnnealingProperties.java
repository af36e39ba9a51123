package org.fuzzyconstruction;

import static java.util.Objects.requireNonNull;

import java.util.function.LongConsumer;
import org.fuzzyconstruction.internal.annealing.AnnealingSettings;
import org.fuzzyconstruction.internal.host.Processors;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.AnnealingPhase;

/** The properties of the annealing phase, alike on both Timefold lines. */
abstract class AnnealingProperties extends PhaseProperties {
    private double secondsLimit = Double.POSITIVE_INFINITY;
    private LongConsumer listener = cost -> {};

    AnnealingProperties() {}

    /** The most time that the phase takes. Without it, the solver's termination decides. */
    public void setSecondsLimit(double secondsLimit) {
        require(secondsLimit >= 0 && Double.isFinite(secondsLimit), "secondsLimit", secondsLimit, "0 or more");
        this.secondsLimit = secondsLimit;
    }

    /** Java only: is told from time to time, on the solver's thread, the least cost so far by the conflict model. */
    public void setListener(LongConsumer listener) {
        this.listener = requireNonNull(listener);
    }

    void anneal(WorkingSolution working, RunningPhase phase) {
        var settings = new AnnealingSettings(secondsLimit, threadCount(), randomSeed(phase), listener);
        Processors.runPhase(new AnnealingPhase(working, phase, model(), settings)::run);
    }
}

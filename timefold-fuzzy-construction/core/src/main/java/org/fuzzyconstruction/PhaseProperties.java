package org.fuzzyconstruction;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.fuzzyconstruction.internal.host.RunningPhase;

/** The properties of a phase that draws random numbers and can run on several threads. */
abstract class PhaseProperties extends ModelProperties {
    private static final int MOST_THREADS = 1024;

    private OptionalInt threadCount = OptionalInt.empty();
    private OptionalLong randomSeed = OptionalLong.empty();

    PhaseProperties() {}

    /** By default, the solves that run at once share the processors. Only work on cost tables or a conflict model uses more than the solver's own thread. */
    public void setThreadCount(int threadCount) {
        require(
                threadCount >= 1 && threadCount <= MOST_THREADS,
                "threadCount",
                threadCount,
                "from 1 to " + MOST_THREADS);
        this.threadCount = OptionalInt.of(threadCount);
    }

    /** The default is drawn from the solver's own random numbers. */
    public void setRandomSeed(long randomSeed) {
        this.randomSeed = OptionalLong.of(randomSeed);
    }

    OptionalInt threadCount() {
        return threadCount;
    }

    long randomSeed(RunningPhase phase) {
        return randomSeed.orElseGet(phase::drawSeed);
    }
}

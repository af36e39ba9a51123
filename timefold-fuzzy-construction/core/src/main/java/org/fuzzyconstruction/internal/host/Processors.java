package org.fuzzyconstruction.internal.host;

import java.util.concurrent.atomic.AtomicInteger;

/** Shares the machine among the plugin's phases that run at once, as they do under a {@code SolverManager}. */
public final class Processors {
    private static final int COUNT = Runtime.getRuntime().availableProcessors();
    private static final AtomicInteger RUNNING_PHASES = new AtomicInteger();

    private Processors() {}

    public static void runPhase(Runnable phase) {
        RUNNING_PHASES.incrementAndGet();
        try {
            phase.run();
        } finally {
            RUNNING_PHASES.decrementAndGet();
        }
    }

    /** The threads that one phase may use at this moment. */
    public static int share() {
        return Math.max(1, COUNT / Math.max(1, RUNNING_PHASES.get()));
    }
}

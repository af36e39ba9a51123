package org.fuzzyconstruction;

/** The properties of a phase that draws random numbers and can run on several threads. */
abstract class PhaseProperties extends ModelProperties {
    private static final int MOST_THREADS = 1024;

    private int threadCount = Runtime.getRuntime().availableProcessors();
    private long randomSeed;

    PhaseProperties() {}

    /** The default is one for each processor. Only work on the tables uses more than the solver's own thread. */
    public void setThreadCount(int threadCount) {
        require(
                threadCount >= 1 && threadCount <= MOST_THREADS,
                "threadCount",
                threadCount,
                "from 1 to " + MOST_THREADS);
        this.threadCount = threadCount;
    }

    /** The default is 0. Timefold does not share the solver's own seed with a custom phase. */
    public void setRandomSeed(long randomSeed) {
        this.randomSeed = randomSeed;
    }

    int threadCount() {
        return threadCount;
    }

    long randomSeed() {
        return randomSeed;
    }
}

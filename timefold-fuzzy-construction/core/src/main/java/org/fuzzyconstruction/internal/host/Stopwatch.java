package org.fuzzyconstruction.internal.host;

import java.time.Duration;

/** Runs from the moment it is made. */
public final class Stopwatch {
    private final long startNanos = System.nanoTime();

    public long nanos() {
        return System.nanoTime() - startNanos;
    }

    public double seconds() {
        return (double) nanos() / 1e9;
    }

    public Duration duration() {
        return Duration.ofNanos(nanos());
    }
}

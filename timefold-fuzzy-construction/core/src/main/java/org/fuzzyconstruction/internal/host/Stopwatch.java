package org.fuzzyconstruction.internal.host;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Runs from the moment it is made, on the solver's own clock. Any thread may read it. */
public final class Stopwatch {
    private final InstantSource clock;
    private final Instant start;

    public Stopwatch(InstantSource clock) {
        this.clock = clock;
        start = clock.instant();
    }

    public long nanos() {
        var now = clock.instant();
        return (now.getEpochSecond() - start.getEpochSecond()) * 1_000_000_000 + now.getNano() - start.getNano();
    }

    public double seconds() {
        return (double) nanos() / 1e9;
    }

    public Duration duration() {
        return Duration.ofNanos(nanos());
    }

    /** Another on the same clock, which starts now. */
    public Stopwatch lap() {
        return new Stopwatch(clock);
    }
}

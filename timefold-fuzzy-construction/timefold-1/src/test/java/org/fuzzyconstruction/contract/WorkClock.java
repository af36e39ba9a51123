package org.fuzzyconstruction.contract;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A solver's clock that goes by the work done, and not by the time of day. Each look at it takes a little time, and a model
 * may add what its own code takes.
 */
public final class WorkClock extends Clock {
    /** Timefold's unimproved limit keeps the real time, and so never fires beside a clock that is this far ahead. */
    private static final Instant START = Instant.parse("3000-01-01T00:00:00Z");

    private final long nanosPerLook;
    private final AtomicLong nanos = new AtomicLong();

    public WorkClock(Duration perLook) {
        nanosPerLook = perLook.toNanos();
    }

    public void pass(long someNanos) {
        nanos.addAndGet(someNanos);
    }

    /** Takes no time. */
    public double seconds() {
        return nanos.get() / 1e9;
    }

    @Override
    public Instant instant() {
        return START.plusNanos(nanos.addAndGet(nanosPerLook));
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return this;
    }
}

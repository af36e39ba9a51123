package org.fuzzyconstruction.benchmarks.routes;

import org.jspecify.annotations.Nullable;

/** The service of one customer. */
public abstract class Visit {
    @SuppressWarnings("NullAway.Init")
    public Site site;

    /** Null while it is on no route. */
    abstract @Nullable Long start();

    @Nullable
    Long startAfter(@Nullable Route route, @Nullable Visit previous) {
        if (route == null) {
            return null;
        }
        var from = previous == null ? route.depot : previous.site;
        Long before = previous == null ? Long.valueOf(from.ready()) : previous.start();
        return before == null ? null : Math.max(site.ready(), before + from.serviceTime() + from.distanceTo(site));
    }

    long lateness() {
        Long start = start();
        return start == null ? 0 : Math.max(0, start - site.due());
    }
}

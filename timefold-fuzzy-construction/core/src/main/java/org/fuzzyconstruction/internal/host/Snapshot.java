package org.fuzzyconstruction.internal.host;

import java.util.List;

/** All that a phase may change, as it stood at one moment. */
public record Snapshot(Assignment basics, List<int[]> lists) {
    public static Snapshot of(Decisions decisions) {
        return new Snapshot(
                Assignment.of(decisions.free()), decisions.working().lists().present());
    }
}

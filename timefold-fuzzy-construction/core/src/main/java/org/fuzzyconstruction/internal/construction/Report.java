package org.fuzzyconstruction.internal.construction;

import java.time.Duration;
import java.util.List;
import org.fuzzyconstruction.ConstructionReport;

/** Keeps {@link ConstructionReport} an interface, which can gain methods without breaking its users. */
record Report(
        String ordering,
        String cutPoints,
        long passes,
        int placed,
        int skipped,
        int reschedulingIterations,
        List<Object> unplacedEntities,
        Duration passTime)
        implements ConstructionReport {}

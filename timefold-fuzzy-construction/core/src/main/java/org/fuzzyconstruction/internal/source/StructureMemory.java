package org.fuzzyconstruction.internal.source;

import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.internal.source.conflicts.ConflictView;
import org.fuzzyconstruction.internal.source.learning.LearntConstraints;
import org.fuzzyconstruction.internal.source.learning.Retries;

/** What the phases have learnt since the problem last changed. It holds nothing of a solution. */
public final class StructureMemory {
    final Retries retries = new Retries();

    Optional<LearntConstraints> learnt = Optional.empty();

    /** The conflict model that was last read off the tables, and all that it depends on. */
    Optional<ConflictView> view = Optional.empty();

    List<Object> viewKey = List.of();
}

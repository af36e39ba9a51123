package org.fuzzyconstruction.internal.source.learning;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.jspecify.annotations.Nullable;

/**
 * What one solve has learnt, for its later phases. A move factory is told nothing of a new solve or a restart after a
 * {@code ProblemChange}, but both show when it opens the cache for the second time. The cache then starts afresh, except
 * that a restart keeps the known links.
 */
public final class LessonCache {
    private static final Map<Object, LessonCache> BY_SOLVER = Collections.synchronizedMap(new WeakHashMap<>());

    final KnownLinks links;

    @Nullable
    Lessons lessons;

    private final Set<Object> readers = new HashSet<>();

    private LessonCache(KnownLinks links) {
        this.links = links;
    }

    /** The reader stands for one phase or move factory, and must not refer to the solver. */
    public static LessonCache open(WorkingSolution working, Object reader, boolean isRestart) {
        var cache = BY_SOLVER.compute(
                working.solverKey(),
                (key, known) -> known == null || known.readers.contains(reader)
                        ? new LessonCache(known != null && isRestart ? known.links : new KnownLinks())
                        : known);
        Objects.requireNonNull(cache).readers.add(reader);
        return cache;
    }

    public boolean isEmpty() {
        return lessons == null;
    }
}

package org.fuzzyconstruction.internal.source.learning;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.fuzzyconstruction.internal.host.Decisions;
import org.jspecify.annotations.Nullable;

/**
 * What one solve has learnt, for its later phases. A move factory is told nothing of a new solve or a restart after a
 * {@code ProblemChange}, but both show when it opens the cache for the second time. The cache then starts afresh.
 */
public final class LessonCache {
    private static final Map<Object, LessonCache> BY_SOLVER = Collections.synchronizedMap(new WeakHashMap<>());

    @Nullable
    LearntConstraints learnt;

    private final Set<Object> readers = new HashSet<>();

    private LessonCache() {}

    /** For a reader that learns nothing, and so need not hear of problem changes. */
    public static LessonCache unshared() {
        return new LessonCache();
    }

    /** The reader stands for one phase or move factory, and must not refer to the solver. */
    public static LessonCache open(Decisions decisions, Object reader) {
        var cache = BY_SOLVER.get(decisions.working().solverKey());

        if (cache == null || cache.readers.contains(reader)) {
            cache = new LessonCache();
            BY_SOLVER.put(decisions.working().solverKey(), cache);
        }
        cache.readers.add(reader);
        return cache;
    }

    public boolean isEmpty() {
        return learnt == null;
    }
}

package org.fuzzyconstruction.internal.source.learning;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.jspecify.annotations.Nullable;

/**
 * What one solve has learnt, for its later phases. A move factory is told nothing of a new solve or a restart after a
 * {@code ProblemChange}, but both show when it opens the cache for the second time. The cache then starts afresh, except
 * that a restart keeps the clashes.
 */
public final class LearntModelCache {
    private static final Map<Object, LearntModelCache> BY_SOLVER = Collections.synchronizedMap(new WeakHashMap<>());

    private final Set<Object> readers = new HashSet<>();
    private @Nullable Entry entry;
    private @Nullable KnownClashes clashes;
    private boolean isTooDear;

    /** There is no model where the pilot has shown that it would not do. */
    record Entry(List<Object> signature, Accuracy accuracy, Optional<LearntModel> model) {}

    private LearntModelCache(@Nullable KnownClashes clashes) {
        this.clashes = clashes;
    }

    /** The reader stands for one phase or move factory, and must not refer to the solver. */
    public static LearntModelCache open(WorkingSolution working, Object reader, boolean isRestart) {
        var cache = BY_SOLVER.compute(
                working.solverKey(),
                (key, known) -> known == null || known.readers.contains(reader)
                        ? new LearntModelCache(known != null && isRestart ? known.clashes : null)
                        : known);
        requireNonNull(cache).readers.add(reader);
        return cache;
    }

    public boolean hasModel() {
        return entry != null && entry.model.isPresent();
    }

    Optional<KnownClashes> clashes() {
        return Optional.ofNullable(clashes);
    }

    void keep(KnownClashes latest) {
        clashes = latest;
    }

    /** A later phase has even less to spend. */
    boolean isTooDear() {
        return isTooDear;
    }

    void markTooDear() {
        isTooDear = true;
    }

    Optional<Entry> about(Subproblem subproblem) {
        return Optional.ofNullable(entry).filter(known -> known.signature.equals(subproblem.signature()));
    }

    Entry write(Subproblem subproblem, Accuracy accuracy, Optional<LearntModel> model) {
        entry = new Entry(subproblem.signature(), accuracy, model);
        return entry;
    }
}

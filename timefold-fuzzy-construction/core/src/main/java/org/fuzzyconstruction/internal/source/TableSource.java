package org.fuzzyconstruction.internal.source;

import java.time.InstantSource;
import java.util.Optional;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.learning.Learner;
import org.fuzzyconstruction.internal.source.learning.LessonCache;
import org.fuzzyconstruction.internal.source.model.ModelReader;
import org.jspecify.annotations.Nullable;

/** Where a phase or move factory gets its tables: from the user's conflict model, or else by learning. */
public final class TableSource {
    private final ModelSettings settings;
    private final Decisions decisions;
    private final Scorer scorer;
    private final InstantSource clock;
    private final LessonCache cache;
    private @Nullable Numbering numbering;

    public TableSource(ModelSettings settings, Decisions decisions, Scorer scorer, RunningPhase phase) {
        this.settings = settings;
        this.decisions = decisions;
        this.scorer = scorer;
        clock = phase.clock();
        cache = settings.learns() && settings.conflictModel() == null
                ? LessonCache.open(decisions, settings.owner())
                : LessonCache.unshared();
    }

    public Optional<ConflictMapping> given(Layout layout) {
        return Optional.ofNullable(settings.conflictModel())
                .map(model -> ModelReader.read(model, layout, scorer::isStopped));
    }

    /** Whether tables are to be had only by learning them first. */
    public boolean mustLearn() {
        return settings.conflictModel() == null && settings.learns() && cache.isEmpty();
    }

    /**
     * From then on the scorer goes by the cost tables. Leaves the solution as it found it.
     *
     * @param limits what learning may take
     */
    public FoundTables learn(Limits limits) {
        if (!settings.learns() || decisions.free().isEmpty()) {
            return FoundTables.none(settings.learns() ? "nothing can move" : "learning is off");
        }
        try {
            var found = FoundTables.learnt(new Learner(scorer, numbering(), cache).learn(limits, new Stopwatch(clock)));
            found.split().ifPresent(scorer::use);
            return found;
        } catch (Refusal e) {
            return FoundTables.none(String.valueOf(e.getMessage()));
        } catch (ModelFailure e) {
            return FoundTables.none("the model threw (%s) on a solution that was tried".formatted(e.original()));
        }
    }

    /** For Phase 2. */
    public FoundTables givenOrLearnt(Limits limits) {
        if (settings.conflictModel() != null) {
            return FoundTables.given(given(layout()).orElseThrow());
        }
        var found = learn(limits);
        try {
            return found.split().isEmpty() ? found : found.withConflicts(layout());
        } catch (TooLargeException e) {
            return found;
        }
    }

    /** Made when first needed, which a loose problem's construction never does. */
    public Numbering numbering() {
        if (numbering == null) {
            numbering = new Numbering(
                    decisions,
                    Optional.ofNullable(settings.conflictModel()).map(model -> settings.periods(decisions)),
                    scorer::throwIfStopped);
        }
        return numbering;
    }

    public Layout layout() {
        return Layout.of(numbering(), settings.periods(decisions));
    }
}

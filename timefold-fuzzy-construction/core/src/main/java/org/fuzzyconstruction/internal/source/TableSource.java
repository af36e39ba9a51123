package org.fuzzyconstruction.internal.source;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.source.learning.Accuracy;
import org.fuzzyconstruction.internal.source.learning.FoundTables;
import org.fuzzyconstruction.internal.source.learning.Learner;
import org.fuzzyconstruction.internal.source.learning.LearntModelCache;
import org.fuzzyconstruction.internal.source.model.ModelReader;
import org.fuzzyconstruction.internal.tables.TableMapping;

/** Where a phase or move factory gets its conflict model: from the user, or else by learning. */
public final class TableSource {
    private final ModelSettings settings;
    private final Decisions decisions;
    private final Scorer scorer;
    private final LearntModelCache cache;

    public TableSource(ModelSettings settings, Decisions decisions, Scorer scorer, boolean isRestart) {
        this.settings = settings;
        this.decisions = decisions;
        this.scorer = scorer;
        cache = LearntModelCache.open(decisions.working(), settings.owner(), isRestart);
    }

    public Optional<TableMapping> given(Layout layout) {
        return Optional.ofNullable(settings.conflictModel())
                .map(model -> ModelReader.read(model, decisions, layout, scorer::isStopped));
    }

    /** Whether tables are to be had only by learning them first. */
    public boolean mustLearn() {
        return settings.conflictModel() == null && settings.learns() && !cache.hasModel();
    }

    /** See {@link Learner#learn}. */
    public FoundTables learn(Layout layout, Accuracy needed, Limits limits) {
        return settings.learns()
                ? new Learner(scorer, layout, cache).learn(needed, limits)
                : FoundTables.none("learning is off");
    }

    /**
     * For Phase 2, which can use any model that forbids nothing valid. After a problem change, it first tries to update what
     * it knew. Leaves the solution as it found it.
     *
     * @param limits what is left to the phase at that moment
     */
    public FoundTables givenOrLearnt(Supplier<Limits> limits) {
        return withLayout(layout -> given(layout)
                .map(mapping -> FoundTables.given(mapping, scorer))
                .orElseGet(() -> {
                    if (mustLearn()) {
                        new Learner(scorer, layout, cache).update(limits.get());
                    }
                    return learn(layout, Accuracy.PART_OF_HARD, limits.get());
                }));
    }

    private FoundTables withLayout(Function<Layout, FoundTables> work) {
        var before = Assignment.of(decisions.free());
        try {
            return work.apply(Layout.of(decisions, settings.periods(decisions), scorer::isStopped));
        } catch (TooLargeException e) {
            if (settings.conflictModel() != null) {
                throw e;
            }
            return FoundTables.none("there are too many values");
        } catch (ModelFailure e) {
            scorer.recover(before);
            return FoundTables.none("the score code threw (%s) on a partial solution".formatted(e.original()));
        }
    }
}

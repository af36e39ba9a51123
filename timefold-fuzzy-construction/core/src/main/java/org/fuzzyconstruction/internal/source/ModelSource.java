package org.fuzzyconstruction.internal.source;

import java.util.Optional;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.source.learning.Fidelity;
import org.fuzzyconstruction.internal.source.learning.Knowledge;
import org.fuzzyconstruction.internal.source.learning.Learner;
import org.fuzzyconstruction.internal.source.learning.LearntModelCache;
import org.fuzzyconstruction.internal.source.model.GraphReader;
import org.fuzzyconstruction.internal.tables.DescribedGraph;

/** Where a phase or move factory gets its conflict model: from the user, or else by learning. */
public final class ModelSource {
    private final ModelSettings settings;
    private final Decisions decisions;
    private final Scorer scorer;
    private final LearntModelCache cache;

    public ModelSource(ModelSettings settings, Decisions decisions, Scorer scorer) {
        this.settings = settings;
        this.decisions = decisions;
        this.scorer = scorer;
        cache = LearntModelCache.open(decisions.working(), settings.owner());
    }

    public Optional<DescribedGraph> given(Layout layout) {
        return Optional.ofNullable(settings.conflictModel())
                .map(model -> GraphReader.read(model, decisions, layout, scorer::isStopped));
    }

    /** See {@link Learner#learn}. */
    public Knowledge learn(Layout layout, Fidelity needed, double seconds) {
        return settings.learns()
                ? new Learner(scorer, layout, cache).learn(needed, seconds)
                : Knowledge.none("learning is off");
    }

    /** For Phase 2, which can use any model that forbids nothing valid. Leaves the solution as it found it. */
    public Knowledge givenOrLearnt(double seconds) {
        var before = Assignment.of(decisions.free());
        try {
            var layout = Layout.of(decisions, settings.periods(decisions), scorer::isStopped);
            return given(layout).map(Knowledge::given).orElseGet(() -> learn(layout, Fidelity.PART_OF_HARD, seconds));
        } catch (TooLargeException e) {
            if (settings.conflictModel() != null) {
                throw e;
            }
            return Knowledge.none("there are too many values");
        } catch (ModelFailure e) {
            scorer.recover(before);
            return Knowledge.none("the score code threw (%s) on a partial solution".formatted(e.original()));
        }
    }
}

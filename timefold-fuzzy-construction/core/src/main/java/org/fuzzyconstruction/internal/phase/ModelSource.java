package org.fuzzyconstruction.internal.phase;

import java.util.Optional;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.learning.Fidelity;
import org.fuzzyconstruction.internal.learning.Knowledge;
import org.fuzzyconstruction.internal.learning.Learner;
import org.fuzzyconstruction.internal.learning.LearntModelCache;
import org.fuzzyconstruction.internal.model.DescribedGraph;
import org.fuzzyconstruction.internal.model.GraphReader;
import org.fuzzyconstruction.internal.model.ModelSettings;
import org.fuzzyconstruction.internal.score.Scorer;

/** Where a phase or move factory gets its conflict model: from the user, or else by learning. */
final class ModelSource {
    private final ModelSettings settings;
    private final Decisions decisions;
    private final Scorer scorer;
    private final LearntModelCache cache;

    ModelSource(ModelSettings settings, Decisions decisions, Scorer scorer) {
        this.settings = settings;
        this.decisions = decisions;
        this.scorer = scorer;
        cache = LearntModelCache.open(decisions.working(), settings.owner());
    }

    Optional<DescribedGraph> given(Layout layout) {
        return Optional.ofNullable(settings.conflictModel())
                .map(model -> GraphReader.read(model, decisions, layout, scorer::isStopped));
    }

    /** See {@link Learner#learn}. */
    Knowledge learn(Layout layout, Fidelity needed, double seconds) {
        return settings.learns()
                ? new Learner(scorer, layout, cache).learn(needed, seconds)
                : Knowledge.none("learning is off");
    }

    /** For Phase 2, which can use any model that forbids nothing valid. Leaves the solution as it found it. */
    Knowledge givenOrLearnt(double seconds) {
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

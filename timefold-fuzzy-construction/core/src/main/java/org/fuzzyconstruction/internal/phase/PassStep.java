package org.fuzzyconstruction.internal.phase;

import java.util.List;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.SolutionBuilder;
import org.fuzzyconstruction.internal.construction.search.Search;
import org.fuzzyconstruction.internal.source.Accuracy;

/** The paper's method: on the user's conflict model, on a learnt one, or else by the score. */
record PassStep(ConstructionRun run) {
    boolean isWorthTaking() {
        boolean isAskedFor =
                !run.settings.passes().isDefault() || run.givenModel().isPresent();
        return run.hasBasicVariables()
                && (isAskedFor || run.best.soFar().filter(Result::isFlawless).isEmpty());
    }

    void take() {
        run.builder().ifPresent(builder -> {
            boolean isDone = run.givenModel()
                    .map(mapping -> onGivenModel(builder, mapping))
                    .orElseGet(() -> onLearntModel(builder) || attempt(builder::construct));
            if (!isDone && run.decisions.basicClasses().size() > 1) {
                attempt(builder::constructClassByClass);
            }
        });
    }

    private boolean onGivenModel(SolutionBuilder builder, ConflictMapping mapping) {
        boolean isDone = attempt(() -> builder.adopt(mapping, run.passes.searchOn(mapping)));
        // What suits an incomplete model can be a worse start than none.
        return (!run.best.isFeasible() && builder.hasOverruledModel() && attempt(builder::constructOnce)) || isDone;
    }

    /** Returns false if a pass by the score could do better: nothing was learnt, or it may be what stands in the way. */
    private boolean onLearntModel(SolutionBuilder builder) {
        if (run.settings.model().conflictModel() != null) {
            return false;
        }
        var found = run.finder.known();
        if (found.accuracy() == Accuracy.PART_OF_HARD) {
            return false;
        }
        boolean givesScore = found.accuracy() == Accuracy.WHOLE;
        // A search that the user has named compares passes by their cost, so it needs the whole score.
        return (givesScore || run.settings.passes().search() == Search.NONE)
                && attempt(() -> builder.constructOnLearnt(found.mapping().orElseThrow(), givesScore))
                && (run.best.isFeasible() || givesScore);
    }

    /** Returns false if the user's code failed on it. */
    private boolean attempt(Supplier<List<Object>> construction) {
        return run.best.attemptOnBasics(construction);
    }
}

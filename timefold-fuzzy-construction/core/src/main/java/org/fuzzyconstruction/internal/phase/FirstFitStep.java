package org.fuzzyconstruction.internal.phase;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.list.ListFirstFit;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.phase.Result.Source;

/** Secures what Timefold's default construction would give. From here on, any stop is safe. */
record FirstFitStep(ConstructionRun run) {
    /** A first fit of this many probes takes a few milliseconds, so nothing is gained by doing without it. */
    private static final long TRIVIAL_PROBES = 5000;

    /** Learning a list variable takes some tens of probes for each element. */
    private static final int TRIES_WORTH_LEARNING = 100;

    void take() {
        if (run.scorer.lists().isVoid()
                && run.givenModel().filter(this::sketchStandsIn).isPresent()) {
            return;
        }
        // Again if the tables prove wrong on its result, so that it is Timefold's first fit after all.
        long reviews;
        do {
            reviews = run.scorer.reviews();
            fit();
        } while (run.scorer.reviews() > reviews);
    }

    private void fit() {
        var forecast = new FirstFitForecast(run.budget, this::learn);
        try {
            if (!run.best.attempt(
                    Source.FIRST_FIT,
                    () -> new FirstFit(run.scorer, run.decisions, run.log::tooManyCombinations, forecast)
                            .run(this::fitLists))) {
                // Timefold's own heuristic would have failed too.
                throw run.best.failure().orElseThrow().rethrow();
            }
        } finally {
            noteHurry(forecast);
        }
    }

    private List<Object> fitLists() {
        var lists = run.scorer.lists();
        if (lists.isVoid()) {
            return List.of();
        }
        if (ListFirstFit.triesOn(lists) > (double) TRIES_WORTH_LEARNING * lists.elementCount()) {
            run.prepare(run.allowance(run.budget.left()), run.lists::learn);
        }
        var forecast = new FirstFitForecast(run.budget, (spare, gain) -> false);
        try {
            return new ListFirstFit(run.scorer, run.lists.tables(), forecast).run();
        } finally {
            noteHurry(forecast);
        }
    }

    private void noteHurry(FirstFitForecast forecast) {
        if (forecast.hasHurried()) {
            run.passes.notes().add("the first fit would not have ended in time, so it tried only some values");
        }
    }

    /** It takes as long as a first fit to learn a variable, and several for a calculator. So it pays only on streams and combinations. */
    private boolean learn(Amount spare, Amount gain) {
        var allowance = run.allowance(spare).min(gain);
        if (!allowance.covers(Budget.MOMENT)
                || run.decisions.basicClasses().stream()
                        .allMatch(type -> type.basicVariables().size() == 1)
                || run.decisions.working().streams().isEmpty()
                || !run.finder.canLearnTables(allowance)) {
            return false;
        }
        run.prepare(allowance, run.finder::learnTables);
        return true;
    }

    /** A quick pass on the conflict model does, where it is feasible and that accounts for its whole score. */
    private boolean sketchStandsIn(ConflictMapping mapping) {
        if ((long) mapping.model().itemCount() * mapping.model().slotCount() <= TRIVIAL_PROBES) {
            return false;
        }
        var sketch = run.passes.sketchOn(mapping);
        run.best.attempt(Source.PASS, () -> {
            run.builder().orElseThrow().write(mapping, sketch.placement());
            return List.of();
        });
        return run.best.isFeasible()
                && run.decisions.free().stream().noneMatch(Decision::isOptional)
                && isWholeScore(sketch.cost()[0], run.best.soFar().orElseThrow().score());
    }

    private static boolean isWholeScore(double cost, ScoreLevels score) {
        double[] penalties = IntStream.range(0, score.count())
                .mapToDouble(level -> -score.at(level))
                .filter(penalty -> penalty != 0)
                .toArray();
        return Arrays.equals(penalties, cost == 0 ? new double[0] : new double[] {cost});
    }
}

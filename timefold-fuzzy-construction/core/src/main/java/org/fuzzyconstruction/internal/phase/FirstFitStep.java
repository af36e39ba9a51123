package org.fuzzyconstruction.internal.phase;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.phase.Result.Source;

/** Secures what Timefold's default construction would give. From here on, any stop is safe. */
record FirstFitStep(ConstructionRun run) implements ConstructionPhase.Step {
    /** A first fit of this many probes takes a few milliseconds, so nothing is gained by doing without it. */
    private static final long TRIVIAL_PROBES = 5000;

    @Override
    public boolean isWorthTaking() {
        return run.settings.triesFirstFit();
    }

    @Override
    public void take() {
        if (run.learnsCheaply() && probes() > TRIVIAL_PROBES) {
            run.learn();
        }
        if (run.givenModel().filter(this::sketchStandsIn).isEmpty()) {
            run.firstFit();
        }
        run.setDeadline();
    }

    private double probes() {
        var counts = new IdentityHashMap<Object, Double>();
        run.decisions.free().stream()
                .filter(decision -> decision.get() == null)
                .forEach(decision -> counts.merge(
                        decision.entity(),
                        (double) decision.variable().range(decision.entity()).size(),
                        (a, b) -> a * b));
        return counts.values().stream().mapToDouble(Double::doubleValue).sum();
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

package org.fuzzyconstruction.benchmarks;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyconstruction.benchmarks.models.Model;
import org.fuzzyconstruction.benchmarks.models.Plan;

/** One solve on one of the course tracks, with each better solution that it reported. */
record Race(List<Point> progress) {
    static final String DEFAULT = "";
    static final String PLUGIN = Stream.of("FuzzyConstruction", "Annealing")
                    .map(
                            "<customPhase><customPhaseCommandClass>org.fuzzyconstruction.%sPhaseCommand</customPhaseCommandClass></customPhase>"
                                    ::formatted)
                    .collect(Collectors.joining())
            + "<localSearch/>";

    /** A complete solution. */
    record Point(double seconds, HardSoftScore score) {}

    static Race of(Model<HardSoftScore> model, String phasesXml, Duration limit) {
        var solver = SolverFactory.<Plan<HardSoftScore>>create(
                        model.config(phasesXml).withTerminationSpentLimit(limit))
                .buildSolver();
        var progress = new ArrayList<Point>();
        solver.addEventListener(event -> {
            if (event.isNewBestSolutionInitialized()) {
                progress.add(new Point(
                        event.getTimeMillisSpent() / 1e3,
                        Objects.requireNonNull(event.getNewBestSolution().score())));
            }
        });
        System.gc();
        solver.solve(model.unsolved(0));
        return new Race(progress);
    }

    Optional<HardSoftScore> score() {
        return progress.stream().map(Point::score).reduce((earlier, later) -> later);
    }

    /** The cost of a feasible timetable, or else what is wrong. */
    String result() {
        return score().map(score ->
                        score.isFeasible() ? String.valueOf(-score.softScore()) : -score.hardScore() + " broken")
                .orElse("unfinished");
    }
}

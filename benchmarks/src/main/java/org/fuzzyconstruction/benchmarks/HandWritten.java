package org.fuzzyconstruction.benchmarks;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fuzzyconstruction.benchmarks.courses.Curricula;
import org.fuzzyconstruction.benchmarks.courses.CurriculaAnnealer;
import org.fuzzyconstruction.benchmarks.courses.Tracks;
import org.fuzzyconstruction.benchmarks.models.Model;
import org.fuzzyconstruction.benchmarks.models.Plan;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.internal.annealing.SimpleWalk;

/** The plugin's changes and swaps against an annealer that is written for track 3. Both have one thread, and the same start. */
final class HandWritten {
    private static final String CONSTRUCTION = """
            <customPhase><customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass></customPhase>""";

    private HandWritten() {}

    static Grid measure(Path courses, int seconds) throws IOException {
        var rows = new ArrayList<List<String>>();
        for (var model : Tracks.in(courses)) {
            if (model.solutionClass() == Curricula.class) {
                rows.add(compare(model, seconds));
            }
        }
        return new Grid(
                List.of(
                        "instance",
                        "hand-written, million moves a second",
                        "ours",
                        "ratio",
                        "hand-written, cost",
                        "ours"),
                rows);
    }

    private static List<String> compare(Model<HardSoftScore> model, int seconds) {
        var start = SolverFactory.<Plan<HardSoftScore>>create(model.config(CONSTRUCTION))
                .buildSolver()
                .solve(model.unsolved(0));
        var score = requireNonNull(start.score());
        if (!score.isFeasible()) {
            return List.of(model.name(), "", "", "", "no feasible start", "");
        }
        var ours = SimpleWalk.run(model.config(""), start, seconds);
        var annealer = new CurriculaAnnealer((Curricula) start);
        long change = annealer.run(seconds, 0);
        return List.of(
                model.name(),
                format(annealer.moves() / 1e6 / seconds),
                format(ours.moves() / 1e6 / seconds),
                format((double) ours.moves() / annealer.moves()),
                String.valueOf(change - score.softScore()),
                String.valueOf(Math.round(ours.change()) - score.softScore()));
    }

    private static String format(double number) {
        return String.format(Locale.ROOT, "%.2f", number);
    }
}

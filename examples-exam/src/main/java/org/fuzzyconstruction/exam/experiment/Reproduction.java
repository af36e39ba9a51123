package org.fuzzyconstruction.exam.experiment;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.SolverFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.TermReader;
import org.fuzzyconstruction.exam.solver.Phases;
import org.fuzzyconstruction.exam.solver.SolverClasses;
import org.fuzzyconstruction.exam.term.Term;

/** The paper's experiment (section 5.2), run through Timefold: six orderings, twelve instances, repeated seeds. */
public final class Reproduction {
    private static final List<String> ORDERINGS = List.of("LD", "LE", "SD", "LD+LE", "SD+LE", "SD+LD");

    private final Published published = new Published();
    private final List<Term> terms;
    private final int runs;

    /** Reads all the instances first, so that a missing one shows at once. */
    public Reproduction(Path torontoFolder, int runs, Notes notes) {
        this.runs = runs;
        var reader = new TermReader(ReadOptions.NONE, notes);
        terms = published.instances().stream()
                .map(name -> reader.read(torontoFolder.resolve(name + ".stu")))
                .toList();
    }

    /** The tables, by the stem of their file name. */
    public Map<String, Grid> run(Consumer<String> onInstanceDone) {
        var series = new ArrayList<Series>();
        for (var term : terms) {
            // Solving clones the problem, so one copy serves all runs.
            var problem = Timetable.of(term);
            ORDERINGS.forEach(ordering -> series.addAll(seriesOf(problem, ordering)));
            onInstanceDone.accept(term.name());
        }
        return new PaperTables(series, published).all();
    }

    private List<Series> seriesOf(Timetable problem, String ordering) {
        String name = problem.term().name();
        String paperCuts = published.figure(name, ordering, "cut_points");
        if (paperCuts.isEmpty()) {
            return List.of(repeat(problem, ordering, Series.Tuning.NONE, ""));
        }
        String tunedCuts = solve(problem, Map.of("ordering", ordering, "search", "grid"))
                .report
                .cutPoints();
        return List.of(
                repeat(problem, ordering, Series.Tuning.PAPER, paperCuts),
                repeat(problem, ordering, Series.Tuning.GRID, tunedCuts));
    }

    private Series repeat(Timetable problem, String ordering, Series.Tuning tuning, String cutPoints) {
        var results = IntStream.range(0, runs).parallel().mapToObj(seed -> {
            var properties = new HashMap<>(Map.of("ordering", ordering, "randomSeed", String.valueOf(seed)));
            if (!cutPoints.isEmpty()) {
                properties.put("cutPoints", cutPoints);
            }
            return solve(problem, properties).toRun();
        });
        return new Series(problem.term().name(), ordering, tuning, cutPoints, results.toList());
    }

    private static Solved solve(Timetable problem, Map<String, String> properties) {
        var report = new AtomicReference<ConstructionReport>();
        var timetable = SolverFactory.<Timetable>create(
                        Phases.construction(SolverClasses.PERIODS, properties, report::set))
                .buildSolver()
                .solve(problem);
        return new Solved(timetable, requireNonNull(report.get()));
    }

    private record Solved(Timetable timetable, ConstructionReport report) {
        Series.Run toRun() {
            var score = requireNonNull(timetable.score());
            return new Series.Run(
                    score.isFeasible(),
                    timetable.term().perStudent(-score.softScore()),
                    report.skipped(),
                    report.reschedulingIterations(),
                    report.passTime().toNanos() / 1e9);
        }
    }
}

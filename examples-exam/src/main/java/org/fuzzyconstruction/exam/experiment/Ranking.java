package org.fuzzyconstruction.exam.experiment;

import static java.util.stream.Collectors.joining;

import ai.timefold.solver.benchmark.impl.result.PlannerBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SingleBenchmarkResult;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Term;

/** The benchmarker's results as a table. Only a complete timetable without clashes has a cost or a rank. */
final class Ranking {
    private static final List<String> HEADER =
            List.of("instance", "rank", "solver", "clashes", "cost", "seconds", "note", "penalty");

    private Ranking() {}

    /** The inputs are the files of the terms, in step. */
    static Grid of(PlannerBenchmarkResult benchmark, List<Term> terms, List<File> inputs) {
        var rows = new ArrayList<List<String>>();
        for (ProblemBenchmarkResult<?> problem : benchmark.getUnifiedProblemBenchmarkResultList()) {
            var term = terms.get(inputs.stream().map(File::getName).toList().indexOf(problem.getName() + ".xml"));
            var results = problem.getSingleBenchmarkResultList().stream()
                    .sorted(Comparator.comparing((SingleBenchmarkResult result) -> !result.isInitialized())
                            .thenComparingDouble(Ranking::clashes)
                            .thenComparingDouble(result -> isFeasible(result) ? penalty(result) : 0))
                    .toList();
            results.forEach(result -> rows.add(row(result, results, term)));
        }
        return new Grid(HEADER, rows);
    }

    private static List<String> row(SingleBenchmarkResult result, List<SingleBenchmarkResult> all, Term term) {
        long rank = 1
                + all.stream()
                        .filter(other -> isFeasible(other) && penalty(other) < penalty(result))
                        .count();
        return List.of(
                term.name(),
                isFeasible(result) ? String.valueOf(rank) : "",
                result.getSolverBenchmarkResult().getName(),
                result.isInitialized() ? Phrases.decimal(clashes(result), 0) : "",
                isFeasible(result) ? Phrases.decimal(term.perStudent(Math.round(penalty(result))), 3) : "",
                Phrases.decimal(result.getTimeMillisSpent() / 1000.0, 2),
                note(result),
                isFeasible(result) ? Phrases.decimal(penalty(result), 0) : "");
    }

    private static String note(SingleBenchmarkResult result) {
        var termination = result.getSolverBenchmarkResult().getSolverConfig().getTerminationConfig();
        Long limit = termination == null ? null : termination.calculateTimeMillisSpentLimit();
        boolean hitLimit = limit != null && result.getTimeMillisSpent() >= limit;
        return Stream.of(hitLimit ? "time limit hit" : "", result.isInitialized() ? "" : "unfinished")
                .filter(note -> !note.isEmpty())
                .collect(joining(", "));
    }

    private static boolean isFeasible(SingleBenchmarkResult result) {
        return result.isInitialized() && clashes(result) == 0;
    }

    /** The hard penalty: pairs that clash, and in an office's term any other hard rule broken. */
    private static double clashes(SingleBenchmarkResult result) {
        return Math.abs(result.getAverageScore().toLevelDoubles()[0]);
    }

    private static double penalty(SingleBenchmarkResult result) {
        double[] levels = result.getAverageScore().toLevelDoubles();
        return Math.abs(levels[levels.length - 1]);
    }
}

package org.fuzzyconstruction.benchmarks;

import static org.fuzzyconstruction.exam.term.Phrases.decimal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.TermReader;
import org.fuzzyconstruction.exam.solver.Plan;
import org.fuzzyconstruction.exam.solver.Timetabler;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Term;

/** The cost that one configuration reaches on each Toronto instance, against the published costs. */
final class Quality {
    private static final List<String> HEADER =
            List.of("instance", "feasible", "seconds", "cost", "to paper", "to best of Table 7", "to best known");

    /** By the table of Bellio, Ceschia, Di Gaspero and Schaerf. */
    private static final List<Integer> SPARSE_BEST_KNOWN = List.of(5628, 1538, 20768, 47869, 1567, 30343);

    private Quality() {}

    static Grid measure(Path folder, String configuration) {
        var plan = plan(configuration);
        var rows = new ArrayList<List<String>>();
        var toPaper = new DoubleSummaryStatistics();
        var toBestKnown = new DoubleSummaryStatistics();
        int atOrUnderBest = 0;
        for (var instance : Toronto.ALL) {
            var outcome = new Timetabler(plan, instance.read(folder)).solve();
            double cost = outcome.evaluation().cost();
            rows.add(List.of(
                    instance.name(),
                    outcome.evaluation().isFeasible() ? "yes" : "no",
                    decimal(outcome.solveTime().toMillis() / 1000.0, 1),
                    decimal(cost, 3),
                    ratio(cost, instance.paper()),
                    ratio(cost, instance.bestConstructive()),
                    ratio(cost, instance.bestKnown())));
            System.err.println(rows.get(rows.size() - 1));
            if (instance.isInPaper()) {
                toPaper.accept(cost / instance.paper());
                toBestKnown.accept(cost / instance.bestKnown());
                atOrUnderBest += cost <= instance.bestConstructive() ? 1 : 0;
            }
        }
        rows.add(List.of(
                "the paper's 12",
                "",
                "",
                "",
                decimal(toPaper.getAverage(), 3),
                atOrUnderBest + " at or under",
                decimal(toBestKnown.getAverage(), 3)));
        return new Grid(HEADER, rows);
    }

    /** The enrolments and number of periods of ITC2007 sets 1 to 6, with Toronto's cost and no other rule. */
    static Grid measureSparse(Path folder) {
        var rows = new ArrayList<List<String>>();
        for (int set = 1; set <= SPARSE_BEST_KNOWN.size(); set++) {
            var full = new TermReader(ReadOptions.NONE, Notes.silent())
                    .read(folder.resolve("exam_comp_set%d.exam".formatted(set)));
            var exams =
                    full.exams().stream().map(exam -> Exam.plain(exam.code())).toList();
            var term = new Term(
                    full.name(),
                    exams,
                    full.students(),
                    Period.numbered(full.periods().size()),
                    List.of(),
                    Rules.DEFAULT);
            var evaluation = new Timetabler(plan("full"), term).solve().evaluation();
            rows.add(List.of(
                    "set " + set,
                    evaluation.isFeasible() ? "yes" : "no",
                    String.valueOf(evaluation.penalty()),
                    ratio((double) evaluation.penalty(), SPARSE_BEST_KNOWN.get(set - 1))));
        }
        return new Grid(List.of("term", "feasible", "penalty", "to best known"), rows);
    }

    private static Plan plan(String configuration) {
        return switch (configuration) {
            case "grid" -> new Plan(Map.of("ordering", "SD+LE", "search", "grid"), Duration.ZERO, null);
            case "adaptive" -> new Plan(Map.of("search", "adaptive", "searchSecondsLimit", "10"), Duration.ZERO, null);
            case "full" ->
                new Plan(Map.of("search", "adaptive", "searchSecondsLimit", "2"), Duration.ofSeconds(58), null);

            default ->
                throw new BadInputException(
                        "The configuration (%s) is unknown. Use grid, adaptive or full.", configuration);
        };
    }

    private static String ratio(double cost, double published) {
        return Double.isNaN(published) ? "" : decimal(cost / published, 3);
    }
}

package org.fuzzyconstruction.benchmarks;

import static org.fuzzyconstruction.exam.term.Phrases.decimal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.experiment.Grid;

/** What a user gets with XML alone: construction against FIRST_FIT_DECREASING in one warm JVM, then with annealing. */
final class NoCode {
    private static final int WARM_UP_RUNS = 5;
    private static final int TIMED_RUNS = 3;
    private static final List<String> HEADER = List.of(
            "instance",
            "first fit clashes",
            "our clashes",
            "first fit, ms",
            "ours, ms",
            "ratio",
            "cost",
            "to paper",
            "annealed",
            "to best known");

    private NoCode() {}

    static Grid measure(Path folder, double annealingSeconds) {
        var warmUp = Timetable.of(Toronto.ALL.get(0).read(folder));
        for (int run = 0; run < WARM_UP_RUNS; run++) {
            Timing.firstFitDecreasing(warmUp);
            Timing.noCode(warmUp);
        }
        var rows = new ArrayList<List<String>>();
        var toPaper = new DoubleSummaryStatistics();
        var toBestKnown = new DoubleSummaryStatistics();
        for (var instance : Toronto.ALL) {
            var problem = Timetable.of(instance.read(folder));
            var firstFit = Timing.median(TIMED_RUNS, () -> Timing.firstFitDecreasing(problem));
            var ours = Timing.median(TIMED_RUNS, () -> Timing.noCode(problem));
            double annealed = annealingSeconds == 0
                    ? ours.cost()
                    : Timing.noCodeWithAnnealing(problem, annealingSeconds).cost();
            rows.add(List.of(
                    instance.name(),
                    firstFit.clashes(),
                    ours.clashes(),
                    decimal(1000 * firstFit.seconds(), 0),
                    decimal(1000 * ours.seconds(), 0),
                    decimal(ours.seconds() / firstFit.seconds(), 1),
                    decimal(ours.cost(), 3),
                    instance.isInPaper() ? decimal(ours.cost() / instance.paper(), 3) : "",
                    decimal(annealed, 3),
                    decimal(annealed / instance.bestKnown(), 3)));
            if (instance.isInPaper()) {
                toPaper.accept(ours.cost() / instance.paper());
                toBestKnown.accept(annealed / instance.bestKnown());
            }
        }
        rows.add(List.of(
                "the paper's 12",
                "",
                "",
                "",
                "",
                "",
                "",
                decimal(toPaper.getAverage(), 3),
                "",
                decimal(toBestKnown.getAverage(), 3)));
        return new Grid(HEADER, rows);
    }
}

package org.fuzzyconstruction.benchmarks;

import static org.fuzzyconstruction.exam.term.Phrases.decimal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.experiment.Grid;

/** Our time against that of FIRST_FIT_DECREASING, in one warm JVM. */
final class Speed {
    private static final int WARM_UP_RUNS = 15;
    private static final int TIMED_RUNS = 21;

    private Speed() {}

    static Grid onePass(Path folder) {
        var rows = new ArrayList<List<String>>();
        for (var instance : Toronto.ALL.stream()
                .filter(one -> one.name().matches("car-s-91|pur-s-93"))
                .toList()) {
            var problem = Timetable.of(instance.read(folder));
            for (int run = 0; run < (rows.isEmpty() ? WARM_UP_RUNS : 1); run++) {
                Timing.firstFitDecreasing(problem);
                Timing.onePass(problem);
            }
            var firstFit = Timing.median(TIMED_RUNS, () -> Timing.firstFitDecreasing(problem));
            var ours = Timing.median(TIMED_RUNS, () -> Timing.onePass(problem));
            rows.add(List.of(
                    instance.name(),
                    decimal(1000 * firstFit.seconds(), 0),
                    decimal(1000 * ours.seconds(), 0),
                    decimal(ours.seconds() / firstFit.seconds(), 2),
                    decimal(1000 * ours.passSeconds(), 1),
                    "1/" + decimal(firstFit.seconds() / ours.passSeconds(), 0)));
        }
        return new Grid(
                List.of("instance", "first fit, ms", "our solve, ms", "ratio", "our pass, ms", "pass ratio"), rows);
    }
}

package org.fuzzyconstruction.exam.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The runs of one ordering on one instance, one for each seed.
 *
 * @param cutPoints empty for a single criterion
 */
record Series(String instance, String ordering, Tuning tuning, String cutPoints, List<Run> runs) {
    /** Where the cut points came from. */
    enum Tuning {
        NONE(""),
        PAPER("Table 5"),
        GRID("re-tuned");

        private final String label;

        Tuning(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    record Run(boolean isFeasible, double cost, int skipped, int iterations, double seconds) {}

    /** Over the clash-free runs only. */
    DoubleSummaryStatistics statistics(ToDoubleFunction<Run> figure) {
        return runs.stream().filter(Run::isFeasible).mapToDouble(figure).summaryStatistics();
    }

    /** The sample standard deviation; zero for one run. */
    double deviation(ToDoubleFunction<Run> figure) {
        var statistics = statistics(figure);
        double squares = statistics(run -> Math.pow(figure.applyAsDouble(run) - statistics.getAverage(), 2))
                .getSum();
        return Math.sqrt(squares / Math.max(1, statistics.getCount() - 1));
    }
}

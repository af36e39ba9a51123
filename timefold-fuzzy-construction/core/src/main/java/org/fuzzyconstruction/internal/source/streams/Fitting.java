package org.fuzzyconstruction.internal.source.streams;

import java.util.List;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Numbering;
import org.fuzzyconstruction.internal.source.fitting.PairCosts;
import org.fuzzyconstruction.internal.source.fitting.PairFit;
import org.fuzzyconstruction.internal.source.fitting.Tabulation;

/** How thoroughly terms are fitted to a stream, whose functions are cheap to ask. */
record Fitting(Numbering numbering, Effort effort, RandomGenerator random) {
    private static final int SWEEPS = 40;
    private static final int ROWS_IN_A_SWEEP = 1000;

    /** Where the rows are fewer. */
    private static final int MOST_REPEATS = 25;

    Tabulation tabulation() {
        return new Tabulation(numbering, effort, random);
    }

    /** @param rowCount of all links together */
    List<PairFit.Shaped> fit(PairCosts costs, int rowCount) {
        int sampledLinks = 1 + (int) ((long) ROWS_IN_A_SWEEP * costs.first().length / (1 + rowCount));
        int sweeps = SWEEPS * Math.max(1, Math.min(MOST_REPEATS, ROWS_IN_A_SWEEP / (1 + rowCount)));
        return new PairFit(costs, numbering, effort, random).fit(sweeps, sampledLinks);
    }
}

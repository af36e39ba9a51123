package org.fuzzyconstruction.internal.source.fitting;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.PositionTable;

/** Fits the parts of a constraint. Each draws the same random numbers, so that the levels of a score calculator can share their probes. */
public record Fitting(Coordinates coordinates, Effort effort) {

    /** @param owners for each row its entity, or {@code NONE} if it is all zero */
    public PositionTable tabulate(int[] owners, Tabulation.Source source) {
        return new Tabulation(coordinates, effort, new SplittableRandom(0)).of(owners, source);
    }

    public Stream<ShapedLinks> fit(PairCosts costs, Sweeps sweeps) {
        return new PairFit(costs, coordinates, effort, new SplittableRandom(0)).fit(sweeps);
    }
}

package org.fuzzyconstruction.internal.source.fitting;

import java.util.Arrays;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.PairTerm;
import org.fuzzyconstruction.internal.costs.Shape;

/** The links that have one shape, by their numbers, and the weight of each. */
public record ShapedLinks(Shape shape, int[] links, long[] weights) {

    public CostTerm term(PairCosts costs) {
        return new PairTerm(0, shape, pick(costs.first()), pick(costs.second()), weights);
    }

    /** From something for each link. */
    public int[] pick(int[] byLink) {
        return Arrays.stream(links).map(link -> byLink[link]).toArray();
    }
}

package org.fuzzyconstruction.internal.costs;

import java.util.List;

/** How the cost of two entities depends on their positions: a product, with a factor for each axis that plays a part. */
public record Shape(List<Factor> factors) {
    public long at(int[] own, int[] other) {
        long product = 1;
        for (int i = 0; i < factors.size() && product != 0; i++) {
            var factor = factors.get(i);
            product *= factor.at(own[factor.axis], other[factor.axis]);
        }
        return product;
    }

    /** As the other entity sees it. */
    public Shape transposed() {
        return new Shape(factors.stream().map(Factor::transposed).toList());
    }

    public long size() {
        return factors.stream().mapToLong(factor -> factor.cells.length).sum();
    }
}

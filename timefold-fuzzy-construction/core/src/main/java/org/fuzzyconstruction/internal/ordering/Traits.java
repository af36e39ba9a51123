package org.fuzzyconstruction.internal.ordering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The static criteria of one problem's items, each measured when first needed. Shared by threads. */
public final class Traits {
    private final int itemCount;
    private final Function<Measure, double[]> source;
    private final Map<Measure, Trait> traits = new HashMap<>();
    private final Map<List<Measure>, int[]> kinds = new HashMap<>();

    /** A criterion's value for each item, and the largest of them. */
    record Trait(double[] values, double largest) {
        /** Section 4 of the paper: the scale runs from zero to the largest value in the problem. */
        double normalised(int item) {
            return largest == 0 ? 0 : values[item] / largest;
        }
    }

    public Traits(int itemCount, Function<Measure, double[]> source) {
        this.itemCount = itemCount;
        this.source = source;
    }

    public double[] values(Measure measure) {
        return of(measure).values();
    }

    synchronized Trait of(Measure measure) {
        return traits.computeIfAbsent(measure, key -> {
            double[] values = source.apply(key);
            return new Trait(values, Arrays.stream(values).max().orElse(0));
        });
    }

    /** Numbers the items so that those alike in all the static measures get the same number. */
    synchronized int[] kinds(List<Measure> measures) {
        return kinds.computeIfAbsent(measures, key -> {
            var columns = key.stream()
                    .filter(measure -> !measure.isDynamic())
                    .map(this::values)
                    .toList();
            var numbers = new HashMap<List<Double>, Integer>();
            return IntStream.range(0, itemCount)
                    .map(item -> numbers.computeIfAbsent(
                            columns.stream().map(column -> column[item]).toList(), row -> numbers.size()))
                    .toArray();
        });
    }
}

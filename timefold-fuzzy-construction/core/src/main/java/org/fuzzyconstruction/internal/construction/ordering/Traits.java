package org.fuzzyconstruction.internal.construction.ordering;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;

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

    /** As the conflict model gives them. */
    public static Traits of(CompiledModel model) {
        return new Traits(model.itemCount(), measure -> {
            IntToDoubleFunction value = measure.equals(Measure.LE)
                    ? item -> model.sizes()[item]
                    : measure.equals(Measure.LWD)
                            ? model.graph()::weightedDegree
                            : item -> model.graph().neighbours(item).length;
            return IntStream.range(0, model.itemCount()).mapToDouble(value).toArray();
        });
    }

    public double[] values(Measure measure) {
        return of(measure).values();
    }

    /** From 0 to 1. */
    public IntToDoubleFunction normalised(Measure measure) {
        return of(measure)::normalised;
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
            var kindOf = new int[itemCount];
            key.stream().filter(measure -> !measure.isDynamic()).forEach(measure -> refine(kindOf, values(measure)));
            return kindOf;
        });
    }

    /** Splits each kind by one more measure. */
    private static void refine(int[] kindOf, double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        var numbers = new HashMap<Long, Integer>();
        for (int item = 0; item < kindOf.length; item++) {
            long key = (long) kindOf[item] * kindOf.length + Arrays.binarySearch(sorted, values[item]);
            numbers.putIfAbsent(key, numbers.size());
            kindOf[item] = requireNonNull(numbers.get(key));
        }
    }
}

package org.fuzzyconstruction.internal.lists.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.lists.Capacity;
import org.fuzzyconstruction.internal.lists.Costs;
import org.fuzzyconstruction.internal.lists.Probes;
import org.fuzzyconstruction.internal.lists.Stretches;

/**
 * Finds out whether the chosen constraint is a capacity. It fills each list until that is overloaded. What one more element then adds
 * is its load, and what is not excess is the limit. Other lists, in another order, must then cost what those figures say.
 */
final class CapacitySurvey {
    private final Probes probes;
    private final Samples samples;
    private final Lists lists;
    private final int level;
    private final Capacity capacity;

    CapacitySurvey(Probes probes, Samples samples, int level) {
        this.probes = probes;
        this.samples = samples;
        this.level = level;
        lists = samples.lists();
        capacity = new Capacity(level, new double[lists.elementCount()], new double[lists.listCount()]);
        Arrays.fill(capacity.loads(), Double.NaN);
        Arrays.fill(capacity.limits(), Double.POSITIVE_INFINITY);
    }

    Optional<Capacity> run() {
        if (Arrays.stream(samples.someLists()).allMatch(list -> overloading(list).length == 0)) {
            return Optional.empty();
        }
        for (int list = 0; list < lists.listCount(); list++) {
            int[] base = overloading(list);
            if (base.length > 0 && !measure(list, base)) {
                return Optional.empty();
            }
        }
        Arrays.setAll(
                capacity.loads(), element -> Double.isNaN(capacity.loads()[element]) ? 0 : capacity.loads()[element]);
        // What every list punishes from the first element on can be mended only by company, as a pickup is by its
        // delivery.
        return Arrays.stream(capacity.limits()).anyMatch(limit -> limit > 0) ? Optional.of(capacity) : Optional.empty();
    }

    /** Empty if its whole range does not overload it. */
    private int[] overloading(int list) {
        int[] base = {};
        for (int length = 1; base.length == length / 2; length *= 2) {
            base = samples.of(list, length, 0);
            if (excess(list, base) > 0) {
                return base;
            }
        }
        return new int[0];
    }

    private double excess(int list, int[] elements) {
        return probes.costOf(list, elements)[level];
    }

    private boolean measure(int list, int[] base) {
        double ofBase = excess(list, base);
        if (Costs.difference(ofBase, excess(list, Stretches.reversed(base))) != 0) {
            return false;
        }
        var inBase = new BitSet();
        Arrays.stream(base).forEach(inBase::set);
        lists.rangeOf(list)
                .filter(element -> Double.isNaN(capacity.loads()[element]) && !inBase.get(element))
                .forEach(element -> capacity.loads()[element] =
                        excess(list, Stretches.replace(base, base.length, base.length, element)) - ofBase);
        if (Arrays.stream(base).anyMatch(element -> Double.isNaN(capacity.loads()[element]))) {
            measureWithin(list, samples.of(list, 4 * base.length, 0), base.length);
        }
        capacity.limits()[list] = loadOf(base) - ofBase;
        return lists.rangeOf(list).allMatch(element -> capacity.loads()[element] >= 0)
                && IntStream.rangeClosed(1, 3)
                        .allMatch(halves ->
                                foretells(list, samples.of(list, (halves * base.length + 1) / 2, list + halves)));
    }

    /** The loads of the first elements of a list that stays overloaded without any one of them. */
    private void measureWithin(int list, int[] elements, int count) {
        double ofAll = excess(list, elements);
        for (int index = 0; index < count; index++) {
            double without = excess(list, Stretches.replace(elements, index, index + 1));
            if (without > 0) {
                capacity.loads()[elements[index]] = ofAll - without;
            }
        }
    }

    private double loadOf(int[] elements) {
        return Arrays.stream(elements)
                .mapToDouble(element -> capacity.loads()[element])
                .sum();
    }

    private boolean foretells(int list, int[] elements) {
        double load = loadOf(elements);
        return Math.abs(capacity.overload(list, load) - excess(list, elements)) <= Costs.NOISE * load;
    }
}

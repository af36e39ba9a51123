package org.fuzzyconstruction.internal.lists.learning;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.Hashes;
import org.fuzzyconstruction.internal.lists.Capacity;
import org.fuzzyconstruction.internal.lists.Costs;
import org.fuzzyconstruction.internal.lists.Kinds;
import org.fuzzyconstruction.internal.lists.Legs;
import org.fuzzyconstruction.internal.lists.Probes;

/** Finds out what the chosen constraints have to do with legs, on short lists. */
record LegSurvey(Probes probes, Samples samples) {
    private static final int SAMPLES_PER_LIST = 4;
    private static final int LENGTH = 6;

    /** Of a list's cost. It allows for a model that rounds. */
    private static final double MOST_ERROR = 0.01;

    /** Whether each list costs what its {@link Legs} add up to. */
    boolean addsUp(int level) {
        return Arrays.stream(samples.someLists())
                .allMatch(list -> IntStream.range(0, SAMPLES_PER_LIST)
                        .allMatch(seed -> addsUp(level, list, samples.of(list, LENGTH, seed))));
    }

    private boolean addsUp(int level, int list, int[] elements) {
        double sum = 0;
        double size = 0;
        for (int index = 0; index < elements.length; index++) {
            double alone = probes.costOf(list, elements[index])[level];
            sum += alone - (index == 0 ? 0 : saving(list, elements[index - 1], elements[index])[level]);
            size += Math.abs(alone);
        }
        return Math.abs(probes.costOf(list, elements)[level] - sum) <= MOST_ERROR * size;
    }

    /** What two elements cost less in one list than each does alone. */
    double[] saving(int list, int first, int second) {
        double[] saving = probes.costOf(list, first);
        double[] other = probes.costOf(list, second);
        double[] both = probes.costOf(list, first, second);
        Arrays.setAll(saving, level -> Costs.difference(saving[level] + other[level], both[level]));
        return saving;
    }

    /** The hardest level that is not hard on which it matters which elements are neighbours, or {@code NONE}. */
    int levelOfLegs() {
        int hardest = probes.levelCount();
        for (int list : samples.someLists()) {
            int[] elements = samples.of(list, SAMPLES_PER_LIST * LENGTH, 0);
            double[] first = null;
            for (int index = 0; index < elements.length && elements.length > 1; index++) {
                double[] saving = saving(list, elements[index], elements[(index + 1) % elements.length]);
                first = first == null ? saving : first;
                for (int level = probes.hardLevelCount(); level < hardest; level++) {
                    hardest = Costs.difference(saving[level], first[level]) == 0 ? hardest : level;
                }
            }
        }
        return hardest == probes.levelCount() ? NONE : hardest;
    }

    /** Lists are taken to be of one kind if they have the same range and capacities, and cost the same on some samples. */
    Kinds kinds(List<Capacity> capacities, int legLevel) {
        var lists = samples.lists();
        var numbers = new HashMap<Object, Integer>();
        var models = new ArrayList<Integer>();
        int[] kindOf = IntStream.range(0, lists.listCount())
                .map(list -> numbers.computeIfAbsent(traitsOf(list, capacities), traits -> {
                    models.add(list);
                    return models.size() - 1;
                }))
                .toArray();
        return new Kinds(
                kindOf,
                models.stream().mapToInt(Integer::intValue).toArray(),
                models.stream().map(list -> openingOf(list, legLevel)).toArray(double[][]::new));
    }

    private Object traitsOf(int list, List<Capacity> capacities) {
        return List.of(
                samples.lists().hasPinnedStart(list) ? list : NONE,
                samples.lists()
                        .rangeOf(list)
                        .mapToLong(element -> Hashes.of(element, 0))
                        .sum(),
                capacities.stream()
                        .map(capacity -> (float) capacity.limits()[list])
                        .toList(),
                IntStream.of(1, LENGTH, SAMPLES_PER_LIST * LENGTH)
                        .mapToObj(length -> Arrays.toString(probes.costOf(list, samples.of(list, length, length))))
                        .toList());
    }

    private double[] openingOf(int list, int legLevel) {
        int[] pair = samples.of(list, 2, 0);
        double[] opening = pair.length < 2 ? new double[probes.levelCount()] : saving(list, pair[0], pair[1]);
        Arrays.setAll(opening, level -> level < probes.hardLevelCount() || level == legLevel ? 0 : opening[level]);
        return opening;
    }
}

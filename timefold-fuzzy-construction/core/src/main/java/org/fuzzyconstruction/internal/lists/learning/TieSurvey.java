package org.fuzzyconstruction.internal.lists.learning;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.lists.Costs;
import org.fuzzyconstruction.internal.lists.Probes;
import org.fuzzyconstruction.internal.lists.Stretches;
import org.fuzzyconstruction.internal.lists.Ties;

/**
 * Finds the elements that break a hard constraint unless they are in one list. A model says so in one of two ways. Either it punishes a
 * pair in different lists, which shows when one half of the elements is in one half of the lists; halving again narrows that down. Or it
 * punishes one or each element whose partner is elsewhere, which shows when that is alone.
 */
final class TieSurvey {
    private static final int LARGEST_GROUP = 4;

    /** With more pairs for each element, the lists affect each other in some other way. */
    private static final int MOST_PAIRS = LARGEST_GROUP - 1;

    private static final int STRANGERS = 3;

    private final Probes probes;
    private final Samples samples;
    private final Lists lists;
    private final RandomGenerator random = new SplittableRandom(0);
    private final Map<Integer, Set<Integer>> groups = new TreeMap<>();

    /** For each half of the lists, where each element goes. {@code NONE} if none of them accepts it. */
    private final int[][] homes;

    private int pairCount;

    TieSurvey(Probes probes, Samples samples) {
        this.probes = probes;
        this.samples = samples;
        lists = samples.lists();
        homes = IntStream.range(0, 2)
                .mapToObj(half -> IntStream.range(0, lists.elementCount())
                        .map(element -> homeOf(element, half))
                        .toArray())
                .toArray(int[][]::new);
    }

    private int homeOf(int element, int half) {
        return IntStream.range(0, lists.listCount())
                .map(step -> (2 * element + step) % lists.listCount())
                .filter(list -> list % 2 == half && lists.accepts(list, element))
                .findFirst()
                .orElse(NONE);
    }

    Ties run() {
        int[] all = IntStream.range(0, lists.elementCount()).toArray();
        // Two halves part about every second pair, so a small problem may need another try.
        if (IntStream.range(0, STRANGERS).anyMatch(again -> partsAPair(all))) {
            findWithin(all);
        }
        findAmongBroken();
        return new Ties(
                lists.elementCount(),
                groups.values().stream()
                        .distinct()
                        .filter(group -> group.size() <= LARGEST_GROUP && pairCount <= MOST_PAIRS * all.length)
                        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                        .filter(group -> samples.listFor(group) != NONE)
                        .map(this::validOrders)
                        .toList());
    }

    private boolean partsAPair(int[] all) {
        Stretches.shuffle(all, random);
        return costApart(firstHalf(all), secondHalf(all)) != 0;
    }

    private void findWithin(int[] elements) {
        if (elements.length > 1) {
            findAcross(firstHalf(elements), secondHalf(elements));
            findWithin(firstHalf(elements));
            findWithin(secondHalf(elements));
        }
    }

    private void findAcross(int[] some, int[] others) {
        double apart = pairCount > MOST_PAIRS * lists.elementCount() ? 0 : costApart(some, others);
        if (apart == 0) {
            return;
        }
        if (some.length > others.length) {
            findAcross(firstHalf(some), others);
            findAcross(secondHalf(some), others);
        } else if (others.length > 1) {
            findAcross(some, firstHalf(others));
            findAcross(some, secondHalf(others));
        } else {
            pairCount++;
            double together = costTogether(some[0], others[0]);
            if (together <= 0 && together < apart) {
                tie(some[0], others[0]);
            }
        }
    }

    private static int[] firstHalf(int[] elements) {
        return Stretches.of(elements, 0, elements.length / 2);
    }

    private static int[] secondHalf(int[] elements) {
        return Stretches.of(elements, elements.length / 2, elements.length);
    }

    /** What two sets in different lists break beyond what each does without the other. */
    private double costApart(int[] some, int[] others) {
        var first = spread(some, homes[0]);
        var second = spread(others, homes[1]);
        var both = new HashMap<>(first);
        both.putAll(second);
        double ofFirst = broken(probes.costOf(first));
        return Costs.difference(broken(probes.costOf(both)), ofFirst + broken(probes.costOf(second)));
    }

    private static Map<Integer, int[]> spread(int[] elements, int[] homeOf) {
        var spread = new HashMap<Integer, int[]>();
        for (int element : elements) {
            if (homeOf[element] != NONE) {
                spread.merge(homeOf[element], new int[] {element}, (list, more) -> Stretches.replace(list, 0, 0, more));
            }
        }
        return spread;
    }

    /** The same for two elements in one list, in their better order. */
    private double costTogether(int one, int other) {
        int list = samples.listFor(one, other);
        return list == NONE
                ? Double.POSITIVE_INFINITY
                : Costs.difference(
                        Math.min(broken(probes.costOf(list, one, other)), broken(probes.costOf(list, other, one))),
                        broken(probes.costOf(list, one)) + broken(probes.costOf(list, other)));
    }

    private double broken(double[] cost) {
        return Arrays.stream(cost, 0, probes.hardLevelCount()).sum();
    }

    /** An element that any company mends, as under a least load, is tied to none. */
    private void findAmongBroken() {
        int[] broken = IntStream.range(0, lists.elementCount())
                .filter(this::isBrokenAlone)
                .toArray();
        int vain = 0;
        for (int index = 0; index < broken.length && vain <= STRANGERS + groups.size(); index++) {
            int element = broken[index];
            if (!groups.containsKey(element)) {

                IntPredicate mends = other -> other != element && costTogether(element, other) < 0;
                outwardFrom(element).filter(mends).findFirst().stream()
                        .filter(partner -> random.ints(STRANGERS, 0, lists.elementCount())
                                .filter(stranger -> stranger != partner)
                                .noneMatch(mends))
                        .forEach(partner -> tie(element, partner));
                vain += groups.containsKey(element) ? 0 : 1;
            }
        }
    }

    /** All other elements. Partners are mostly listed side by side. */
    private IntStream outwardFrom(int element) {
        return IntStream.range(1, lists.elementCount())
                .map(step -> Math.floorMod(element + (step % 2 == 0 ? -step : step + 1) / 2, lists.elementCount()));
    }

    private boolean isBrokenAlone(int element) {
        int list = samples.listFor(element);
        return list != NONE && broken(probes.costOf(list, element)) > 0;
    }

    private void tie(int one, int other) {
        var group = new TreeSet<>(groups.getOrDefault(one, Set.of(one)));
        group.addAll(groups.getOrDefault(other, Set.of(other)));
        group.forEach(element -> groups.put(element, group));
    }

    private int[][] validOrders(int[] group) {
        int list = samples.listFor(group);
        var byCost = orders(group)
                .collect(Collectors.groupingBy(
                        order -> broken(probes.costOf(list, order)), TreeMap::new, Collectors.toList()));
        return byCost.firstEntry().getValue().toArray(int[][]::new);
    }

    private static Stream<int[]> orders(int[] elements) {
        return elements.length == 1
                ? Stream.of(elements)
                : orders(Stretches.of(elements, 1, elements.length))
                        .flatMap(rest -> IntStream.rangeClosed(0, rest.length)
                                .mapToObj(gap -> Stretches.replace(rest, gap, gap, elements[0])));
    }
}

package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Chooses the lists in which an element is tried, and the gaps in them. */
final class NearLists {
    private static final int MOST_LISTS = 12;

    /** In a longer list, only the gaps beside near elements are tried. */
    private static final int SHORT_LIST = 24;

    private static final int NEIGHBOURS_IN_A_LONG_LIST = 12;

    private final Plan plan;
    private final Nearness nearness;
    private final RandomGenerator random;
    private final BitSet seen = new BitSet();
    private final BitSet seenKinds = new BitSet();
    private final int[] chosen;
    private int count;

    NearLists(Plan plan, RandomGenerator random) {
        this.plan = plan;
        this.random = random;
        nearness = plan.tables().nearness();
        chosen = new int[plan.lists().listCount()];
    }

    void start() {
        seen.clear();
    }

    /** It is not chosen until the next start. */
    void exclude(int list) {
        seen.set(list);
    }

    /** The lists of its nearest neighbours, one at random, and an empty one of each kind. */
    int[] aroundNeighbours(int element, IntPredicate suits, boolean triesAny) {
        count = 0;
        for (int other : nearness.to(element)) {
            if (count < MOST_LISTS && plan.listOf(other) != NONE) {
                consider(plan.listOf(other), suits);
            }
        }
        for (int list = plan.nextTouched(0); list >= 0; list = plan.nextTouched(list + 1)) {
            consider(list, suits);
        }
        int any = random.nextInt(chosen.length);
        if (plan.get(any).length > 0 && triesAny) {
            consider(any, suits);
        }
        addEmpty(any, suits);
        return Arrays.copyOf(chosen, count);
    }

    /** Lists of a kind may differ in what the probes did not show, so it is not always the same one. */
    private void addEmpty(int from, IntPredicate suits) {
        seenKinds.clear();
        int kindsLeft = Math.min(MOST_LISTS, plan.tables().kinds().count());
        int first = nextEmpty(from);
        int list = first;
        while (list != NONE && kindsLeft > 0) {
            if (!seenKinds.get(plan.tables().kindOf(list)) && !seen.get(list)) {
                seenKinds.set(plan.tables().kindOf(list));
                kindsLeft -= consider(list, suits) ? 1 : 0;
            }
            list = nextEmpty(list + 1);
            list = list == first ? NONE : list;
        }
    }

    private int nextEmpty(int from) {
        int list = plan.nextEmpty(from);
        return list == NONE ? plan.nextEmpty(0) : list;
    }

    private boolean consider(int list, IntPredicate suits) {
        boolean isTaken = !seen.get(list) && suits.test(list);
        seen.set(list);
        if (isTaken) {
            chosen[count++] = list;
        }
        return isTaken;
    }

    /** Of those that have not yet been chosen, the ones that come nearest. It looks at all their elements. */
    int[] nextNearest(int element, IntPredicate suits) {
        var distances = new double[chosen.length];
        int[] nearest = IntStream.range(0, chosen.length)
                .filter(list -> !seen.get(list) && suits.test(list))
                .peek(list -> distances[list] = plan.get(list).length == 0
                        ? Double.POSITIVE_INFINITY
                        : nearness.distance(element, nearestIn(list, element)))
                .boxed()
                .sorted(Comparator.comparingDouble(list -> distances[list]))
                .limit(MOST_LISTS)
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.stream(nearest).forEach(seen::set);
        return nearest;
    }

    private int nearestIn(int list, int element) {
        int nearest = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int other : plan.get(list)) {
            double square = nearness.square(element, other);
            if (square < least || nearest == NONE) {
                least = square;
                nearest = other;
            }
        }
        return nearest;
    }

    boolean isLong(int list) {
        return plan.get(list).length > SHORT_LIST;
    }

    /** Both ends, and either side of the elements that are nearest to the group's. */
    BitSet gapsIn(int list, int[] group) {
        int length = plan.get(list).length;
        var gaps = new BitSet(length + 1);
        if (!isLong(list)) {
            gaps.set(0, length + 1);
            return gaps;
        }
        gaps.set(0);
        gaps.set(length);
        gaps.set(random.nextInt(length));
        for (int element : group) {
            int found = 0;
            for (int other : nearness.to(element)) {
                if (plan.listOf(other) == list && found++ < NEIGHBOURS_IN_A_LONG_LIST) {
                    gaps.set(plan.indexOf(other), plan.indexOf(other) + 2);
                }
            }
            if (found == 0) {
                int index = plan.indexOf(nearestIn(list, element));
                gaps.set(index, index + 2);
            }
        }
        return gaps;
    }
}

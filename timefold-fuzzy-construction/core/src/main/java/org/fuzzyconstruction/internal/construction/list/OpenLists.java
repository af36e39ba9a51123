package org.fuzzyconstruction.internal.construction.list;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.lists.Plan;

/** The paper's saturation degree: for each waiting item, the lists that have room for it and in which it breaks nothing by itself. */
final class OpenLists {
    private final Plan plan;
    private final Items items;
    private final int hardCount;
    private final int[] counts;

    /** The heaviest item for each capacity. A list with room for all these at once has room for any. */
    private final int[] heaviest;

    OpenLists(Plan plan, Items items, int hardCount) {
        this.plan = plan;
        this.items = items;
        this.hardCount = hardCount;
        counts = new int[items.count()];
        heaviest = plan.tables().capacities().stream()
                .map(capacity -> items.sums(element -> capacity.loads()[element]))
                .map(loads ->
                        IntStream.range(0, loads.length).boxed().max(Comparator.comparingDouble(item -> loads[item])))
                .flatMapToInt(item -> Arrays.stream(items.elementsOf(item.orElseThrow())))
                .toArray();
        forgetAll();
    }

    void forgetAll() {
        Arrays.fill(counts, NONE);
    }

    int of(int item) {
        if (counts[item] == NONE) {
            counts[item] = 0;
            for (int list = 0; list < plan.lists().listCount(); list++) {
                counts[item] += plan.hasRoom(list, items.elementsOf(item)) && suits(list, item) ? 1 : 0;
            }
        }
        return counts[item];
    }

    private boolean suits(int list, int item) {
        int[] elements = items.elementsOf(item);
        boolean suits = plan.accepts(list, elements);
        for (int level = 0; suits && level < hardCount && elements.length == 1; level++) {
            suits = plan.tables().alone(list, elements[0], level) <= 0;
        }
        return suits;
    }

    /** Commits the draft, in which this item has entered or left this list. */
    void commit(int item, int list, IntConsumer onChange) {
        counts[item] = NONE;

        if (!plan.hasRoom(list, heaviest) || !plan.hadRoom(list, heaviest)) {
            for (int other = 0; other < counts.length; other++) {
                int[] elements = items.elementsOf(other);
                if (counts[other] != NONE
                        && plan.hasRoom(list, elements) != plan.hadRoom(list, elements)
                        && suits(list, other)) {
                    counts[other] += plan.hasRoom(list, elements) ? 1 : -1;
                    onChange.accept(other);
                }
            }
        }
        plan.commit();
    }
}

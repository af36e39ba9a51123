package org.fuzzyconstruction.internal.construction.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fuzzyconstruction.internal.lists.Plan;

/** What a pass places as one: a group of tied elements, or else a single one. */
final class Items {
    private final Plan plan;
    private final List<int[]> groups = new ArrayList<>();
    private final int[] itemOf;

    /** A group that starts out parted is taken apart. */
    Items(Plan plan) {
        this.plan = plan;
        itemOf = new int[plan.lists().elementCount()];
        for (int element = 0; element < itemOf.length; element++) {
            int[] group = plan.tables().ties().groupOf(element);
            if (Arrays.stream(group).map(plan::listOf).distinct().count() > 1) {
                add(new int[] {element});
            } else if (group[0] == element) {
                add(group);
            }
        }
    }

    private void add(int[] group) {
        Arrays.stream(group).forEach(element -> itemOf[element] = groups.size());
        groups.add(group);
    }

    int count() {
        return groups.size();
    }

    int[] elementsOf(int item) {
        return groups.get(item);
    }

    int itemOf(int element) {
        return itemOf[element];
    }

    int listOf(int item) {
        return plan.listOf(elementsOf(item)[0]);
    }

    int[] in(int list) {
        return Arrays.stream(plan.get(list)).map(this::itemOf).distinct().toArray();
    }

    /** In the draft. */
    void remove(int item) {
        Arrays.stream(elementsOf(item)).forEach(plan::remove);
    }

    /** A measure of each element, added up. */
    double[] sums(IntToDoubleFunction measure) {
        return groups.stream()
                .mapToDouble(group -> Arrays.stream(group).mapToDouble(measure).sum())
                .toArray();
    }
}

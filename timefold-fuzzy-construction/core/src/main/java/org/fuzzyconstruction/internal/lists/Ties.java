package org.fuzzyconstruction.internal.lists;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Elements that are valid only in one list, such as a pickup and its delivery, are a <em>group</em>. Any other is a group by itself. */
public final class Ties {
    /** For each element, the orders in which its group is valid. */
    private final int[][][] orders;

    private int tiedGroups;

    /** @param groups for each that has several elements, the orders in which it is valid */
    public Ties(int elementCount, List<int[][]> groups) {
        orders = new int[elementCount][][];
        dissolve();
        groups.forEach(group -> Arrays.stream(group[0]).forEach(element -> orders[element] = group));
        tiedGroups = groups.size();
    }

    /** After a feasible solution in which a group was parted. */
    public void dissolve() {
        Arrays.setAll(orders, element -> new int[][] {{element}});
        tiedGroups = 0;
    }

    public int count() {
        return tiedGroups;
    }

    /** In a valid order. The same array for all of its elements. */
    public int[] groupOf(int element) {
        return orders[element][0];
    }

    public int[] inAnyValidOrder(int element, RandomGenerator random) {
        int[][] valid = orders[element];
        return valid[valid.length == 1 ? 0 : random.nextInt(valid.length)];
    }
}

package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A number for each entity at each of its positions. It is stored only along the axes that it depends on.
 *
 * @param strides for each of those axes, what one step along it adds to the number of a cell; 1 for the first
 * @param rows for each entity, its cells, which start with unassigned on each axis; entities that are alike share a row
 */
public record PositionTable(int[] axes, int[] strides, long[][] rows) {
    public long at(int entity, int[] position) {
        return rows[entity][cellOf(position)];
    }

    public int cellOf(int[] position) {
        int cell = position[axes[0]] + 1;
        if (axes.length <= 2) {
            return axes.length == 1 ? cell : cell + strides[1] * (position[axes[1]] + 1);
        }
        for (int i = 1; i < axes.length; i++) {
            cell += strides[i] * (position[axes[i]] + 1);
        }
        return cell;
    }

    public boolean dependsOn(int axis) {
        return Arrays.stream(axes).anyMatch(own -> own == axis);
    }

    long size() {
        return Arrays.stream(rows).distinct().mapToLong(row -> row.length).sum();
    }

    /** With one along the same axes. */
    PositionTable plus(PositionTable other) {
        var sums = new HashMap<List<long[]>, long[]>();
        var added = new long[rows.length][];
        Arrays.setAll(
                added,
                entity -> sums.computeIfAbsent(List.of(rows[entity], other.rows[entity]), both -> {
                    var sum = both.get(0).clone();
                    Arrays.setAll(sum, cell -> Math.addExact(sum[cell], both.get(1)[cell]));
                    return sum;
                }));
        return new PositionTable(axes, strides, added);
    }

    PositionTable times(long factor) {
        var products = new IdentityHashMap<long[], long[]>();
        return new PositionTable(
                axes,
                strides,
                Arrays.stream(rows)
                        .map(row -> factor == 1
                                ? row
                                : products.computeIfAbsent(
                                        row,
                                        key -> Arrays.stream(row)
                                                .map(cost -> Math.multiplyExact(cost, factor))
                                                .toArray()))
                        .toArray(long[][]::new));
    }
}

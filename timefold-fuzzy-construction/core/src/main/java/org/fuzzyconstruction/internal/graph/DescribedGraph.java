package org.fuzzyconstruction.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.fuzzyconstruction.internal.host.Item;
import org.fuzzyconstruction.internal.host.Layout;

/** A problem on the arrays, whose item {@code i} is the layout's item {@code layoutItems[i]}. */
public record DescribedGraph(GraphProblem problem, Layout layout, int[] layoutItems) {
    public List<Item> items() {
        return Arrays.stream(layoutItems).mapToObj(layout.items()::get).toList();
    }
}

package org.fuzzyconstruction.internal.source.streams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.jspecify.annotations.Nullable;

/** The rows on one side of a join, by the keys that must be equal. It finds those that match a tuple of the other side. */
final class RowIndex {
    private final Map<@Nullable Object, SortedRows> byKey = new HashMap<>();
    private final List<TupleFunction> probeKeys;
    private final Node.Comparison[] others;
    private final @Nullable TupleFunction filter;
    private final int leftWidth;
    private final boolean holdsLeft;
    private final Effort effort;

    /** Is given a row and the joined tuple, and returns whether to go on. */
    interface Visitor {
        boolean visit(Row row, @Nullable Object[] joined);
    }

    /** The right side of a join always has one element. */
    RowIndex(List<Row> rows, boolean holdsLeft, int leftWidth, Node.Joiner joiner, Effort effort) {
        this.holdsLeft = holdsLeft;
        this.leftWidth = leftWidth;
        this.effort = effort;
        var equal = joiner.equalities();
        var leftKeys = equal.stream().map(Node.Comparison::left).toList();
        var rightKeys = equal.stream().map(Node.Comparison::right).toList();
        probeKeys = holdsLeft ? rightKeys : leftKeys;
        others = joiner.others().toArray(Node.Comparison[]::new);
        filter = joiner.filter();
        var unsorted = new HashMap<@Nullable Object, List<Row>>();
        for (var row : rows) {
            unsorted.computeIfAbsent(
                            Plan.keyOf(holdsLeft ? leftKeys : rightKeys, row.tuple(), 0), key -> new ArrayList<>())
                    .add(row);
        }
        var orders = joiner.orders().stream()
                .map(order -> SortedRows.Order.of(order, holdsLeft))
                .toList();
        unsorted.forEach((key, own) -> byKey.put(key, new SortedRows(own, orders)));
    }

    /** Returns false if the visitor has ended it. */
    boolean forEachMatch(@Nullable Object[] probe, int from, Visitor visitor) {
        var sameKey = byKey.get(Plan.keyOf(probeKeys, probe, from));
        if (sameKey == null) {
            return true;
        }
        var rows = sameKey.stretchFor(probe, from);
        effort.spend(rows.size());
        var joined = new Object[leftWidth + 1];
        System.arraycopy(probe, from, joined, holdsLeft ? leftWidth : 0, holdsLeft ? 1 : leftWidth);
        for (var row : rows) {
            System.arraycopy(row.tuple(), 0, joined, holdsLeft ? 0 : leftWidth, holdsLeft ? leftWidth : 1);
            if (matches(joined) && !visitor.visit(row, joined)) {
                return false;
            }
        }
        return true;
    }

    private boolean matches(@Nullable Object[] joined) {
        for (var comparison : others) {
            if (!comparison.holds(joined, 0, leftWidth)) {
                return false;
            }
        }
        return filter == null || filter.holds(joined, 0);
    }

    /** Joins each tuple to its matches. */
    Plan.Stage stage() {
        return next -> {
            Visitor passOn = (row, joined) -> {
                next.accept(joined);
                return true;
            };
            return tuple -> forEachMatch(tuple, 0, passOn);
        };
    }
}

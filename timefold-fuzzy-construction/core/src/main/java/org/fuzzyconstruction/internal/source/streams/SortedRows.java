package org.fuzzyconstruction.internal.source.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.jspecify.annotations.Nullable;

/** Rows in the order of a join's first inequality, so that a tuple's matches lie in one stretch. An overlap then costs no scan of all. */
final class SortedRows {
    private final List<Row> rows;
    private final List<Bounds> bounds;

    /** An inequality, as seen from the side that is held. */
    record Order(
            TupleFunction ofProbe, TupleFunction ofRow, BiPredicate<@Nullable Object, @Nullable Object> probeAndRow) {
        static Order of(Node.Comparison comparison, boolean holdsLeft) {
            return holdsLeft
                    ? new Order(
                            comparison.right(),
                            comparison.left(),
                            (probe, row) -> comparison.test().test(row, probe))
                    : new Order(comparison.left(), comparison.right(), comparison.test());
        }

        /** The later key matches all that the earlier one does. */
        int compare(@Nullable Object a, @Nullable Object b) {
            return Boolean.compare(probeAndRow.test(b, a), probeAndRow.test(a, b));
        }

        @Nullable
        Object keyOf(Row row) {
            return ofRow.apply(row.tuple(), 0);
        }
    }

    /** For each row, the key that matches most among those up to it, and among those from it on. */
    private record Bounds(
            Order order, @Nullable Object[] upTo, @Nullable Object[] from) {
        static Bounds of(Order order, List<Row> rows) {
            @Nullable Object[] upTo = rows.stream().map(order::keyOf).toArray();
            @Nullable Object[] from = upTo.clone();
            for (int i = 1, j = rows.size() - 2; j >= 0; i++, j--) {
                upTo[i] = order.compare(upTo[i], upTo[i - 1]) > 0 ? upTo[i] : upTo[i - 1];
                from[j] = order.compare(from[j], from[j + 1]) > 0 ? from[j] : from[j + 1];
            }
            return new Bounds(order, upTo, from);
        }
    }

    SortedRows(List<Row> unsorted, List<Order> orders) {
        rows = new ArrayList<>(unsorted);
        orders.stream()
                .findFirst()
                .ifPresent(first -> rows.sort((a, b) -> first.compare(first.keyOf(a), first.keyOf(b))));
        bounds = orders.stream().map(order -> Bounds.of(order, rows)).toList();
    }

    /** All that match the probe, and perhaps others between them. */
    List<Row> stretchFor(@Nullable Object[] probe, int offset) {
        int first = 0;
        int end = rows.size();
        for (var bound : bounds) {
            var key = bound.order.ofProbe.apply(probe, offset);
            first = firstWhere(first, end, i -> bound.order.probeAndRow.test(key, bound.upTo[i]));
            end = firstWhere(first, end, i -> !bound.order.probeAndRow.test(key, bound.from[i]));
        }
        return rows.subList(first, end);
    }

    private static int firstWhere(int from, int to, IntPredicate holdsFromThereOn) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holdsFromThereOn.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}

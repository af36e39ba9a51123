package org.fuzzyconstruction.internal.source.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.junit.jupiter.api.Test;

class SortedRowsTest {
    private static final BiPredicate<Object, Object> LESS = (a, b) -> (int) a < (int) b;
    private static final BiPredicate<Object, Object> GREATER = (a, b) -> (int) a > (int) b;
    private static final List<BiPredicate<Object, Object>> TESTS =
            List.of(LESS, GREATER, LESS.negate(), GREATER.negate());

    private static Node.Comparison comparing(int left, BiPredicate<Object, Object> test, int right) {
        return new Node.Comparison(
                (tuple, from) -> tuple[from + left], (tuple, from) -> tuple[from + right], Node.Relation.ORDER, test);
    }

    private static SortedRows sorted(List<Row> rows, List<Node.Comparison> comparisons, boolean holdsLeft) {
        return new SortedRows(
                rows,
                comparisons.stream()
                        .map(each -> SortedRows.Order.of(each, holdsLeft))
                        .toList());
    }

    @Property(seed = "1", tries = 200)
    void theStretchHasEveryMatch(@ForAll long seed, @ForAll boolean holdsLeft) {
        var random = new Random(seed);
        var rows = Stream.generate(() -> new Row(random.ints(2, 0, 10).boxed().toArray()))
                .limit(1 + random.nextInt(50))
                .toList();
        var comparisons = Stream.generate(
                        () -> comparing(random.nextInt(2), TESTS.get(random.nextInt(4)), random.nextInt(2)))
                .limit(random.nextInt(4))
                .toList();
        var sorted = sorted(rows, comparisons, holdsLeft);

        for (var probe : rows) {
            var matches = rows.stream().filter(row -> {
                Object[] joined = {row.tuple()[0], row.tuple()[1], probe.tuple()[0], probe.tuple()[1]};
                return comparisons.stream().allMatch(each -> each.holds(joined, holdsLeft ? 0 : 2, holdsLeft ? 2 : 0));
            });
            assertThat(sorted.stretchFor(probe.tuple(), 0)).containsAll(matches.toList());
        }
    }

    @Test
    void anOverlapIsFoundWithoutTheStaysFarFromIt() {
        var stays = IntStream.range(0, 1000)
                .mapToObj(i -> new Row(new Object[] {i * 7 % 1000, i * 7 % 1000 + 3}))
                .toList();
        var sorted = sorted(stays, List.of(comparing(0, LESS, 1), comparing(1, GREATER, 0)), false);

        assertThat(sorted.stretchFor(new Object[] {500, 502}, 0))
                .extracting(row -> row.tuple()[0])
                .containsExactly(498, 499, 500, 501);
    }
}

package org.fuzzyconstruction.internal.costs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CostTablesTest {
    private static final int GROUPS = 300;
    private static final int LARGE_GROUP = 7;

    @Test
    void termsWhoseSumWouldOverflowStayApart() {
        var term =
                new SingleTerm(0, new PositionTable(new int[] {0}, new int[] {1}, new long[][] {{0, 3, Long.MAX_VALUE}
                }));

        var tables = new CostTables(new int[] {2}, 1, 1, List.of(term, term), Display.UNUSED);

        assertThat(new Ledger(tables).moveTo(new int[][] {{0}}).cost(0)).isEqualTo(6);
    }

    /** An entity's one value is its group. Each has room for one, and the large one for all. */
    private static GroupTerm capacities() {
        var rows = new long[2][];
        Arrays.fill(
                rows,
                IntStream.rangeClosed(0, GROUPS)
                        .mapToLong(cell -> cell == 0 ? 0 : Grouping.share(cell, 1))
                        .toArray());
        var grouping = new Grouping(
                Grouping.Load.SUM,
                (group, isFed) -> (load, sink) -> sink.accept(new Object[] {group == LARGE_GROUP ? 0 : load - 1}, load),
                GROUPS,
                new PositionTable(new int[] {0}, new int[] {1}, rows),
                IntStream.rangeClosed(0, GROUPS)
                        .mapToObj(cell -> cell == 0 ? new int[0] : new int[] {cell - 1})
                        .toArray(int[][]::new),
                new long[][] {{}, {1}},
                new Member[2][0],
                0,
                List.of(),
                new int[0],
                new int[0]);
        return new GroupTerm(grouping, new GroupCost(tuple -> (Long) tuple[0], true));
    }

    private static long price(Ledger ledger, int entity, int group, long limit) {
        ledger.propose(entity, 0, group);
        long change = ledger.change(0, limit);
        ledger.reject();
        return change;
    }

    @Test
    void theOneLargeGroupAmongManyIsNotTakenForASmallOne() {
        var ledger = new Ledger(new CostTables(new int[] {GROUPS}, 2, 1, List.of(capacities()), Display.UNUSED))
                .moveTo(new int[][] {{0}, {LARGE_GROUP}});
        assertThat(price(ledger, 1, 0, 0)).isEqualTo(1);

        assertThat(price(ledger, 0, LARGE_GROUP, 0)).isZero();
    }
}

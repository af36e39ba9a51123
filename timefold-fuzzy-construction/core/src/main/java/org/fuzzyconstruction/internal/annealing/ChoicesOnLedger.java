package org.fuzzyconstruction.internal.annealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.Ledger;
import org.fuzzyconstruction.internal.source.fitting.Coordinate;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/** Where a search space's choices lie on the cost tables. Shared by threads. */
final class ChoicesOnLedger {
    final CostTables tables;
    final double unitsPerPoint;
    private final int[][] start;
    private final Coordinate[][] coordinates;

    ChoicesOnLedger(SplitScore split, SearchSpace space) {
        var all = split.coordinates();
        tables = split.tables();
        unitsPerPoint = split.unitsPerPoint();
        start = all.positions(all.numbering().present());
        coordinates = IntStream.range(0, space.size())
                .mapToObj(number -> space.choice(number).decisions().stream()
                        .flatMap(decision -> Arrays.stream(all.of(decision)))
                        .toArray(Coordinate[]::new))
                .toArray(Coordinate[][]::new);
    }

    /** At the solution as it stood. */
    Ledger newLedger() {
        return new Ledger(tables).moveTo(start);
    }

    void propose(ItemMove move, Ledger ledger) {
        for (int i = 0; i < move.size(); i++) {
            for (var own : coordinates[move.choice(i)]) {
                ledger.propose(own.entity(), own.axis(), move.value(i));
            }
        }
    }
}

package org.fuzzyconstruction.internal.annealing;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.annealing.move.Choice;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.Ledger;
import org.fuzzyconstruction.internal.source.fitting.Numbering;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/** Where a search space's choices and their values lie on the cost tables. Shared by threads. */
final class ChoicesOnLedger {
    /** The numbers of a choice's values start here. */
    private static final int LOWEST = Choice.AS_FOUND;

    final CostTables tables;
    final double unitsPerPoint;
    private final int[][] start;
    private final int[][] entities;
    private final int[] axes;
    private final int[][] values;

    ChoicesOnLedger(SplitScore split, SearchSpace space) {
        var numbering = split.numbering();
        tables = split.tables();
        unitsPerPoint = split.unitsPerPoint();
        start = numbering.present();
        entities = new int[space.size()][];
        axes = new int[space.size()];
        values = new int[space.size()][];
        var known = new HashMap<List<Object>, int[]>();
        var lists = new IdentityHashMap<List<Object>, Integer>();
        for (int number = 0; number < space.size(); number++) {
            var choice = space.choice(number);
            var coordinates = choice.decisions().stream()
                    .flatMap(decision -> numbering.coordinatesOf(decision).stream())
                    .toList();
            entities[number] =
                    coordinates.stream().mapToInt(Numbering.Coordinate::entity).toArray();
            int axis = coordinates.isEmpty() ? 0 : coordinates.get(0).axis();
            axes[number] = axis;
            int found = numbering.numberOf(axis, choice.value(LOWEST));
            int list = lists.computeIfAbsent(choice.values(), key -> lists.size());
            boolean isAsFound = choice.presentNumber() == LOWEST;
            values[number] = known.computeIfAbsent(
                    List.of(list, axis, isAsFound ? found : 0),
                    key -> IntStream.range(LOWEST, choice.values().size())
                            .map(value -> value == LOWEST
                                    ? found
                                    : value < 0 ? 0 : numbering.numberOf(axis, choice.value(value)))
                            .toArray());
        }
    }

    /** At the solution as it stood. */
    Ledger newLedger() {
        return new Ledger(tables).moveTo(start);
    }

    void propose(ItemMove move, Ledger ledger) {
        for (int i = 0; i < move.size(); i++) {
            int choice = move.choice(i);
            for (int entity : entities[choice]) {
                ledger.propose(entity, axes[choice], values[choice][move.value(i) - LOWEST]);
            }
        }
    }
}

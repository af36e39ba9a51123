package org.fuzzyconstruction.internal.source.learning;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.tables.ConflictGraph;
import org.fuzzyconstruction.internal.tables.RoomsDraft;
import org.fuzzyconstruction.internal.tables.SlotCosts;
import org.fuzzyconstruction.internal.tables.TableMapping;
import org.fuzzyconstruction.internal.tables.TablesDraft;

/**
 * Learnt terms in the whole numbers of a conflict model. It holds nothing of a solution, so it can outlive a phase.
 *
 * @param entities without their present slots
 * @param apart the clashes that have no soft cost, each as its two entities
 */
record LearntModel(
        List<TablesDraft.Entity> entities,
        ConflictGraph conflicts,
        List<int[]> apart,
        SlotCosts costs,
        BitSet[] overlapping,
        long[] capacities,
        RoomsDraft rooms,
        String summary) {

    /** Starts from where the scope's entities stand now. */
    TableMapping on(Subproblem subproblem) {
        var draft = new TablesDraft(
                subproblem
                        .entities()
                        .mapToObj(entity -> entities.get(entity).in(subproblem.presentSlot(entity)))
                        .toList(),
                subproblem.slotCount());
        apart.forEach(pair -> draft.relations().apart(pair[0], pair[1]));
        draft.relations().overlap(overlapping);
        var wishes = IntStream.range(0, rooms.wishes().size())
                .mapToObj(entity ->
                        rooms.wishes().get(entity).in(subproblem.rooms().present(entity)))
                .toList();
        return subproblem.describe(
                draft.build(conflicts, costs, capacities, new RoomsDraft(rooms.capacities(), wishes, 0)));
    }
}

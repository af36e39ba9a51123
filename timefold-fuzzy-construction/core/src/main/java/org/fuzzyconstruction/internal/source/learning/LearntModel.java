package org.fuzzyconstruction.internal.source.learning;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.tables.ConflictGraph;
import org.fuzzyconstruction.internal.tables.DescribedGraph;
import org.fuzzyconstruction.internal.tables.ProblemDraft;
import org.fuzzyconstruction.internal.tables.RoomsDraft;
import org.fuzzyconstruction.internal.tables.SlotCosts;

/**
 * Learnt terms in the whole numbers of a conflict model. It holds nothing of a solution, so it can outlive a phase.
 *
 * @param entities without their present slots
 * @param apart the clashes that have no soft cost, each as its two entities
 */
record LearntModel(
        List<ProblemDraft.Entity> entities,
        ConflictGraph conflicts,
        List<int[]> apart,
        SlotCosts costs,
        BitSet[] overlapping,
        long[] capacities,
        RoomsDraft rooms,
        String summary) {

    /** Starts from where the scope's entities stand now. */
    DescribedGraph on(Scope scope) {
        var draft = new ProblemDraft(
                scope.entities()
                        .mapToObj(entity -> entities.get(entity).in(scope.presentSlot(entity)))
                        .toList(),
                scope.slotCount());
        apart.forEach(pair -> draft.relations().apart(pair[0], pair[1]));
        draft.relations().overlap(overlapping);
        var wishes = IntStream.range(0, rooms.wishes().size())
                .mapToObj(entity -> rooms.wishes().get(entity).in(scope.rooms().present(entity)))
                .toList();
        return scope.describe(draft.build(conflicts, costs, capacities, new RoomsDraft(rooms.capacities(), wishes, 0)));
    }
}

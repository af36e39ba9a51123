package org.fuzzyconstruction.internal.learning;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.graph.ConflictGraph;
import org.fuzzyconstruction.internal.graph.ProblemDraft;
import org.fuzzyconstruction.internal.graph.RoomsDraft;
import org.fuzzyconstruction.internal.graph.SlotCosts;
import org.fuzzyconstruction.internal.model.DescribedGraph;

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

package org.fuzzyconstruction.internal.source.conflicts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.source.fitting.Numbering;

/**
 * As much of the cost tables as a conflict model can say.
 *
 * @param level the one of the score that its costs belong to
 * @param hasAllHard whether it has all the hard terms
 * @param hasAllSoft whether it has all the others
 */
public record ConflictView(ConflictMapping mapping, int level, boolean hasAllHard, boolean hasAllSoft) {
    private static final long MOST_CELLS = 10_000_000;

    /** Empty if the entities have no periods to compete for. */
    public static Optional<ConflictView> of(CostTables tables, Numbering numbering, Layout layout) {
        int hardCount = layout.working().hardLevelCount();
        long cells = (long) layout.slotCount() * Math.max(layout.slotCount(), numbering.entityCount());
        return hardCount == 0 || cells > MOST_CELLS
                ? Optional.empty()
                : Places.of(numbering, layout).flatMap(places -> of(tables, places, hardCount));
    }

    private static Optional<ConflictView> of(CostTables tables, Places places, int hardCount) {
        var hard = new HardRules(
                tables.terms().stream().filter(term -> term.level() < hardCount).toList(), places);
        if (hard.pairs.conflicts.count() == 0 && !hard.isComplete()) {
            return Optional.empty();
        }
        var others = tables.terms().stream()
                .filter(term -> term.level() >= hardCount && !SoftCosts.isFlat(term, places))
                .toList();
        int level = others.stream().mapToInt(CostTerm::level).min().orElse(tables.levelCount() - 1);
        var soft = new SoftCosts(
                others.stream().filter(term -> term.level() == level).toList(), places, hard.pairs.conflicts);
        // A pass on the tables could not place an entity that has further variables.
        boolean placesAll = places.hasRooms() || places.numbering.axisCount() == 1;
        return Optional.of(new ConflictView(
                new ConflictMapping(build(hard, soft, places), places.layout, places.entityNumbers, places.rooms),
                level,
                hard.isComplete() && placesAll,
                soft.isComplete() && others.stream().allMatch(term -> term.level() == level)));
    }

    private static ModelDraft.Built build(HardRules hard, SoftCosts soft, Places places) {
        var entities = places.entities()
                .mapToObj(entity -> new ModelDraft.Entity(
                        hard.sizeOf(entity),
                        without(Arrays.stream(places.periodEntity(entity).slots()), hard.closedSlots[entity]),
                        soft.bySlot[entity],
                        places.periodEntity(entity).period().isFixed()));
        var draft = new ModelDraft(entities.toList(), places.slotCount());
        hard.pairs.addRelationsTo(draft.relations());
        var conflicts = hard.pairs.conflicts;
        var graph = new ConflictGraph.Builder(places.numbering.entityCount());
        boolean hasWeights = Arrays.stream(soft.weights).anyMatch(weight -> weight > 0);
        for (int edge = 0; edge < conflicts.count(); edge++) {
            if (hasWeights && soft.weights[edge] == 0) {
                draft.relations().apart(conflicts.first(edge), conflicts.second(edge));
            } else {
                graph.add(conflicts.first(edge), conflicts.second(edge), Math.max(1, soft.weights[edge]));
            }
        }
        var wishes = places.entities()
                .mapToObj(entity -> new RoomsDraft.Wish(
                        true,
                        without(places.rooms.range(entity), hard.closedRooms[entity]),
                        soft.byRoom[entity],
                        hard.exclusive.get(entity),
                        soft.kinds[entity]));
        var rooms = places.hasRooms()
                ? new RoomsDraft(hard.roomCapacities, wishes.toList(), soft.mixingCost)
                : RoomsDraft.NONE;
        return draft.build(graph.build(), soft.betweenSlots, hard.slotCapacities, rooms);
    }

    private static BitSet without(IntStream values, BitSet closed) {
        return values.filter(value -> !closed.get(value)).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}

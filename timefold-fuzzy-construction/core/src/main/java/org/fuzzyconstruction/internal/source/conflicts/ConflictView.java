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
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;

/**
 * As much of the cost tables as a conflict model can say. It holds nothing of a solution.
 *
 * @param level the one of the score that its costs belong to
 * @param hasAllHard whether it has all the hard terms
 * @param hasAllSoft whether it has all the others
 */
public record ConflictView(
        ModelDraft.Built built, boolean hasRooms, int level, boolean hasAllHard, boolean hasAllSoft) {
    private static final long MOST_CELLS = 10_000_000;

    /** Empty if the entities have no periods to compete for. */
    public static Optional<ConflictView> of(CostTables tables, Coordinates coordinates, Layout layout, Budget budget) {
        int hardCount = layout.working().hardLevelCount();
        long slotCount = layout.periodAxis().size();
        long cells = slotCount * Math.max(slotCount, coordinates.entityCount());
        return hardCount == 0 || cells > MOST_CELLS
                ? Optional.empty()
                : PeriodsAndRooms.of(coordinates, layout, budget).flatMap(plane -> of(tables, plane, hardCount));
    }

    private static Optional<ConflictView> of(CostTables tables, PeriodsAndRooms plane, int hardCount) {
        var hard = new HardRules(
                tables.terms().stream().filter(term -> term.level() < hardCount).toList(), plane);
        if (hard.pairs.conflicts.count() == 0 && !hard.isComplete()) {
            return Optional.empty();
        }
        var others = tables.terms().stream()
                .filter(term -> term.level() >= hardCount && !SoftCosts.isFlat(term, plane))
                .toList();
        int level = others.stream().mapToInt(CostTerm::level).min().orElse(tables.levelCount() - 1);
        var soft = new SoftCosts(
                others.stream().filter(term -> term.level() == level).toList(), plane, hard.pairs.conflicts);
        // A pass on the conflict model could not place an entity that has further variables.
        boolean placesAll = plane.hasRooms() || plane.coordinates().axisCount() == 1;

        return Optional.of(new ConflictView(
                build(hard, soft, plane),
                plane.hasRooms(),
                level,
                hard.isComplete() && placesAll,
                soft.isComplete() && others.stream().allMatch(term -> term.level() == level)));
    }

    public ConflictMapping mappingTo(Layout layout) {
        var decisions = layout.numbering().decisions();
        var rooms = layout.periodEntities().stream()
                .filter(own -> hasRooms)
                .map(own -> decisions.of(own.entity()).stream()
                        .filter(decision -> decision != own.period())
                        .findFirst());
        return new ConflictMapping(
                built,
                layout,
                IntStream.range(0, layout.periodEntities().size()).toArray(),
                rooms.toList());
    }

    private static ModelDraft.Built build(HardRules hard, SoftCosts soft, PeriodsAndRooms plane) {
        var entities = plane.entities()
                .mapToObj(entity -> new ModelDraft.Entity(
                        hard.sizeOf(entity),
                        without(plane.allowed(entity, plane.periodAxis()), hard.closedSlots[entity]),
                        soft.bySlot[entity],
                        plane.variableOf(entity, plane.periodAxis()).isFixed()));
        var draft = new ModelDraft(entities.toList(), plane.slotCount());
        hard.pairs.addRelationsTo(draft.relations());
        var conflicts = hard.pairs.conflicts;
        var graph = new ConflictGraph.Builder(plane.coordinates().entityCount());
        boolean hasWeights = Arrays.stream(soft.weights).anyMatch(weight -> weight > 0);
        for (int edge = 0; edge < conflicts.count(); edge++) {
            if (hasWeights && soft.weights[edge] == 0) {
                draft.relations().apart(conflicts.first(edge), conflicts.second(edge));
            } else {
                graph.add(conflicts.first(edge), conflicts.second(edge), Math.max(1, soft.weights[edge]));
            }
        }
        var wishes = plane.entities()
                .mapToObj(entity -> new RoomsDraft.Wish(
                        true,
                        without(plane.allowed(entity, plane.roomAxis()), hard.closedRooms[entity]),
                        soft.byRoom[entity],
                        hard.exclusive.get(entity),
                        soft.kinds[entity]));
        var rooms = plane.hasRooms()
                ? new RoomsDraft(hard.roomCapacities, wishes.toList(), soft.mixingCost)
                : RoomsDraft.NONE;
        return draft.build(graph.build(), soft.betweenSlots, hard.slotCapacities, rooms);
    }

    private static BitSet without(int[] values, BitSet closed) {
        return Arrays.stream(values).filter(value -> !closed.get(value)).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}

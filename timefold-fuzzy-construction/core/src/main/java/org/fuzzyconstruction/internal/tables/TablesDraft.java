package org.fuzzyconstruction.internal.tables;

import static java.util.stream.Collectors.groupingBy;
import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A problem in terms of numbered entities, to be filled in. Building it joins the entities that go together into one
 * item, so that no algorithm has to know of that rule.
 */
public final class TablesDraft {
    private final List<Entity> entities;
    private final int slotCount;
    private final RelationsDraft relations;

    /**
     * What holds for one entity by itself.
     *
     * @param costs for each slot, or empty for none
     * @param slot the one that it has now, or {@code NONE}
     */
    public record Entity(int size, BitSet allowed, int[] costs, boolean isPinned, int slot) {

        public Entity in(int otherSlot) {
            return new Entity(size, allowed, costs, isPinned, otherSlot);
        }
    }

    /** A problem, and for each of its items the entities in it. */
    public record Built(Tables tables, int[][] entitiesOf) {}

    public TablesDraft(List<Entity> entities, int slotCount) {
        this.entities = entities;
        this.slotCount = slotCount;
        relations = new RelationsDraft(entities.size(), slotCount);
    }

    public RelationsDraft relations() {
        return relations;
    }

    public Built build(ConflictGraph conflicts, SlotCosts costs, long[] capacities, RoomsDraft rooms) {
        int[] itemOf = relations.itemsOfEntities();
        int[][] entitiesOf = membersOf(itemOf);
        var members = Arrays.stream(entitiesOf)
                .map(row -> Arrays.stream(row).mapToObj(entities::get).toList())
                .toList();
        var pinned = new BitSet();
        IntStream.range(0, members.size())
                .forEach(item -> pinned.set(item, members.get(item).stream().anyMatch(Entity::isPinned)));
        var allowed = members.stream().map(TablesDraft::allowedToAll).toArray(BitSet[]::new);
        var graph = entitiesOf.length == itemOf.length ? conflicts : conflicts.joined(itemOf, entitiesOf.length);
        var sideRules = relations.sideRules(itemOf, graph, allowed);
        IntStream.range(0, itemOf.length)
                .filter(entity -> entitiesOf[itemOf[entity]].length > 1
                        && Arrays.stream(conflicts.neighbours(entity))
                                .anyMatch(other -> itemOf[other] == itemOf[entity]))
                .forEach(entity -> allowed[itemOf[entity]].clear());
        sideRules.narrow(allowed, pinned);
        boolean hasCosts = entities.stream().anyMatch(entity -> entity.costs.length > 0);
        var tables = new Tables(
                graph,
                costs,
                members.stream().mapToInt(TablesDraft::size).toArray(),
                capacities,
                allowed,
                pinned,
                members.stream().mapToInt(TablesDraft::start).toArray(),
                members.stream().filter(group -> hasCosts).map(this::costs).toArray(long[][]::new),
                sideRules,
                rooms.build(entities, itemOf, entitiesOf));
        return new Built(tables, entitiesOf);
    }

    /** Largest first. */
    private int[][] membersOf(int[] itemOf) {
        return IntStream.range(0, itemOf.length)
                .boxed()
                .sorted(Comparator.comparingInt(entity -> -entities.get(entity).size))
                .collect(groupingBy(entity -> itemOf[entity], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private static BitSet allowedToAll(List<Entity> group) {
        var allowed = (BitSet) group.get(0).allowed.clone();
        group.forEach(entity -> allowed.and(entity.allowed));
        return allowed;
    }

    private static int size(List<Entity> group) {
        return (int) Math.min(
                Integer.MAX_VALUE, group.stream().mapToLong(Entity::size).sum());
    }

    /** A pinned entity decides, or else the largest that has a slot. */
    private static int start(List<Entity> group) {
        return Collections.max(
                        group, Comparator.comparing(Entity::isPinned).thenComparing(entity -> entity.slot != NONE))
                .slot;
    }

    private long[] costs(List<Entity> group) {
        var costs = new long[slotCount];
        for (var entity : group) {
            for (int slot = 0; slot < entity.costs.length; slot++) {
                costs[slot] += entity.costs[slot];
            }
        }
        return costs;
    }
}

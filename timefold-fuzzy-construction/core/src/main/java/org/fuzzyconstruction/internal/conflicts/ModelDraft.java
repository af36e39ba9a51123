package org.fuzzyconstruction.internal.conflicts;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A problem in terms of numbered entities, to be filled in. Building it joins the entities that go together into one
 * item, so that no algorithm has to know of that rule.
 */
public final class ModelDraft {
    private final List<Entity> entities;
    private final int slotCount;
    private final RelationsDraft relations;

    /**
     * What holds for one entity by itself.
     *
     * @param costs for each slot, or empty for none
     */
    public record Entity(int size, BitSet allowed, int[] costs, boolean isPinned) {}

    /** A problem, and for each of its items the entities in it. */
    public record Built(CompiledModel model, int[][] entitiesOf) {}

    public ModelDraft(List<Entity> entities, int slotCount) {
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
        var allowed = members.stream().map(ModelDraft::allowedToAll).toArray(BitSet[]::new);
        var graph = entitiesOf.length == itemOf.length ? conflicts : conflicts.joined(itemOf, entitiesOf.length);
        IntStream.range(0, itemOf.length)
                .filter(entity -> entitiesOf[itemOf[entity]].length > 1
                        && Arrays.stream(conflicts.neighbours(entity))
                                .anyMatch(other -> itemOf[other] == itemOf[entity]))
                .forEach(entity -> allowed[itemOf[entity]].clear());
        var relationTerms = relations.terms(itemOf, allowed, pinned);
        pinned.stream().forEach(item -> allowed[item].clear());
        int[] sizes = members.stream().mapToInt(ModelDraft::size).toArray();
        var roomTerm = rooms.build(entities, itemOf, entitiesOf);
        var terms = new ArrayList<Term>();
        terms.add(new ValueTerm(allowed, members.stream().map(this::costs).toArray(long[][]::new), slotCount));
        terms.addAll(relationTerms);
        terms.add(new CapacityTerm(sizes, capacities));
        terms.add(roomTerm);
        terms.removeIf(Term::isVoid);
        return new Built(new CompiledModel(new ConflictTerm(graph, costs), roomTerm, terms, sizes, pinned), entitiesOf);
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

    private long[] costs(List<Entity> group) {
        var costs = new long
                [group.stream().mapToInt(entity -> entity.costs.length).max().orElseThrow()];
        for (var entity : group) {
            for (int slot = 0; slot < entity.costs.length; slot++) {
                costs[slot] += entity.costs[slot];
            }
        }
        return costs;
    }
}

package org.fuzzyconstruction.internal.source.conflicts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.RelationsDraft;
import org.fuzzyconstruction.internal.costs.Factor;
import org.fuzzyconstruction.internal.costs.Grouping;
import org.fuzzyconstruction.internal.costs.PairTerm;

/** The rules of a conflict model between two entities, as far as the hard terms amount to those. */
final class PairRules {
    /** Of the pairs that groups with room for one may spell out. */
    private static final long MOST_EDGES = 5_000_000;

    final Edges conflicts = new Edges();
    private final Edges keptFromOnePlace = new Edges();
    private final List<Consumer<RelationsDraft>> relations = new ArrayList<>();
    private final PeriodsAndRooms plane;

    PairRules(PeriodsAndRooms plane) {
        this.plane = plane;
    }

    /** Takes what it can, and returns whether that is all of it. */
    boolean take(PairTerm term) {
        var byAxis = term.shape().factors().stream().collect(Collectors.toMap(Factor::axis, factor -> factor));
        var periods = byAxis.remove(plane.periodAxis());
        var rooms = byAxis.remove(plane.roomAxis());
        if (periods == null || !byAxis.isEmpty() || !term.onlyPenalises()) {
            return false;
        }
        if (rooms == null || forbids(rooms, (a, b) -> true)) {
            return takeOnPeriods(term, periods);
        }
        if (forbidsEqual(periods) && forbidsEqual(rooms)) {
            keptFromOnePlace.addAll(term);
        }
        return forbids(periods, Objects::equals) && forbids(rooms, Objects::equals);
    }

    private boolean takeOnPeriods(PairTerm term, Factor periods) {
        if (forbids(periods, (a, b) -> !a.equals(b))) {
            relate(term, RelationsDraft::together);
        } else if (forbids(periods, (a, b) -> a <= b)) {
            relate(term, RelationsDraft::after);
        } else if (forbids(periods, (a, b) -> a >= b)) {
            relate(term, (draft, a, b) -> draft.after(b, a));
        } else {
            if (forbidsEqual(periods)) {
                conflicts.addAll(term);
            }
            return forbids(periods, Objects::equals);
        }
        return true;
    }

    /** Just those pairs of values. */
    private static boolean forbids(Factor factor, BiPredicate<Integer, Integer> pairs) {
        return factor.matches((a, b, cost) -> cost > 0 == pairs.test(a, b));
    }

    private static boolean forbidsEqual(Factor factor) {
        return factor.matches((a, b, cost) -> a != b || cost > 0);
    }

    private interface Relation {
        void add(RelationsDraft draft, int a, int b);
    }

    private void relate(PairTerm term, Relation relation) {
        relations.add(draft -> IntStream.range(0, term.weights().length)
                .forEach(link -> relation.add(draft, term.first()[link], term.second()[link])));
    }

    /** For groups by period that have room for one. Returns whether each has just one slot. */
    boolean takeMembers(Grouping grouping) {
        var bySlot = new HashMap<List<Integer>, List<Integer>>();
        plane.entities()
                .forEach(entity -> plane.forEach(entity, grouping.shares(), (slot, room, position) -> {
                    for (int group : grouping.countersOf(grouping.shares().at(entity, position))) {
                        bySlot.computeIfAbsent(List.of(group, slot), key -> new ArrayList<>())
                                .add(entity);
                    }
                }));
        var cliques = Set.copyOf(bySlot.values());
        if (cliques.stream()
                        .mapToLong(members -> (long) members.size() * members.size())
                        .sum()
                > 2 * MOST_EDGES) {
            return false;
        }
        for (var members : cliques) {
            plane.budget().check();
            members.forEach(a -> members.stream().filter(b -> a < b).forEach(b -> conflicts.add(a, b)));
        }
        return bySlot.size()
                == bySlot.keySet().stream().map(key -> key.get(0)).distinct().count();
    }

    void addRelationsTo(RelationsDraft draft) {
        relations.forEach(relation -> relation.accept(draft));
    }

    /** Those that may share their place with nobody. Ask only once all terms are taken. */
    BitSet exclusiveEntities() {
        var degrees = new int[plane.coordinates().entityCount()];
        for (var edges : List.of(keptFromOnePlace, conflicts)) {
            IntStream.range(0, edges.count())
                    .filter(edge -> edges == conflicts || conflicts.numberOf(edges.first(edge), edges.second(edge)) < 0)
                    .forEach(edge -> {
                        degrees[edges.first(edge)]++;
                        degrees[edges.second(edge)]++;
                    });
        }
        var exclusive = new BitSet();
        plane.entities().filter(entity -> degrees[entity] == degrees.length - 1).forEach(exclusive::set);
        return exclusive;
    }

    /** Whether the entities with a room of their own account for all that is kept from one place. */
    boolean isExplainedBy(BitSet exclusive) {
        return IntStream.range(0, keptFromOnePlace.count())
                .allMatch(edge ->
                        exclusive.get(keptFromOnePlace.first(edge)) || exclusive.get(keptFromOnePlace.second(edge)));
    }
}

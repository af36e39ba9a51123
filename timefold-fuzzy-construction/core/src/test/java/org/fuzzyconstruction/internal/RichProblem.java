package org.fuzzyconstruction.internal;

import static java.util.stream.Collectors.groupingBy;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.conflicts.SlotCosts;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.ConflictBoard;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.host.Placement;

/** A random problem with every kind of rule, and a slow, obvious recount in terms of its entities. */
public final class RichProblem {

    private record Rule(String kind, int a, int b, int weight) {}

    private record Limit(int most, int[] entities) {}

    private final int slotCount;
    private final List<ModelDraft.Entity> entities = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private final List<BitSet> windows = new ArrayList<>();
    private final RoomsDraft rooms;
    private final ModelDraft.Built built;

    public RichProblem(Random random) {
        slotCount = 4 + random.nextInt(8);
        int count = 2 + random.nextInt(30);
        for (int entity = 0; entity < count; entity++) {
            entities.add(new ModelDraft.Entity(
                    random.nextInt(10),
                    someOf(slotCount, random),
                    random.ints(slotCount, 0, 9).toArray(),
                    false));
        }
        var kinds = List.of("conflict", "conflict", "conflict", "conflict", "conflict", "apart", "after", "together");
        for (int rule = 0; rule < count; rule++) {
            int[] pair = random.ints(0, count).distinct().limit(2).toArray();
            rules.add(new Rule(kinds.get(random.nextInt(kinds.size())), pair[0], pair[1], 1 + random.nextInt(5)));
        }
        for (int first = 0; first < slotCount; first += 2) {
            windows.add(new BitSet());
            windows.get(first / 2).set(first, Math.min(slotCount, first + 3));
        }
        for (int limit = random.nextInt(6); limit > 0; limit--) {
            limits.add(new Limit(
                    1 + random.nextInt(2), random.ints(5, 0, count).distinct().toArray()));
        }
        rooms = random.nextInt(4) == 0 ? RoomsDraft.NONE : rooms(count, 1 + random.nextInt(4), random);
        built = build();
    }

    private static BitSet someOf(int count, Random random) {
        var some = new BitSet();
        IntStream.range(0, count).filter(index -> random.nextInt(8) > 0).forEach(some::set);
        return some;
    }

    private RoomsDraft rooms(int entityCount, int roomCount, Random random) {
        return new RoomsDraft(
                Stream.generate(() -> random.longs(roomCount, -1, 20).toArray())
                        .limit(slotCount)
                        .toArray(long[][]::new),
                Stream.generate(() -> new RoomsDraft.Wish(
                                true,
                                someOf(roomCount, random),
                                random.ints(roomCount, 0, 4).toArray(),
                                random.nextInt(6) == 0,
                                random.nextInt(3)))
                        .limit(entityCount)
                        .toList(),
                random.nextInt(8));
    }

    private ModelDraft.Built build() {
        var draft = new ModelDraft(entities, slotCount);
        var conflicts = new ConflictGraph.Builder(entities.size());
        for (var rule : rules) {
            switch (rule.kind) {
                case "conflict" -> conflicts.add(rule.a, rule.b, rule.weight);
                case "apart" -> draft.relations().apart(rule.a, rule.b);
                case "after" -> draft.relations().after(rule.a, rule.b);
                default -> draft.relations().together(rule.a, rule.b);
            }
        }
        limits.forEach(limit -> draft.relations().atMost(limit.most, limit.entities, windows));

        return draft.build(
                conflicts.build(),
                new SlotCosts(slotCount, Problems::carter),
                LongStream.generate(() -> 30).limit(slotCount).toArray(),
                rooms);
    }

    public ModelDraft.Built built() {
        return built;
    }

    public CompiledModel model() {
        return built.model();
    }

    public ConflictBoard emptyBoard() {
        return new ConflictBoard(model(), model().emptyPlacement());
    }

    /** One short pass. */
    public Construction construct(long seed) {
        var board = emptyBoard();
        return new Pass(board, Problems.ordering("SD+LE").on(board, Traits.of(model())), () -> false).attempt(seed);
    }

    private int[] slotsOfEntities(Placement placement) {
        var slots = new int[entities.size()];
        for (int item = 0; item < built.entitiesOf().length; item++) {
            for (int entity : built.entitiesOf()[item]) {
                slots[entity] = placement.slots()[item];
            }
        }
        return slots;
    }

    private Map<List<Integer>, List<Integer>> byCell(Placement placement) {
        int[] slots = slotsOfEntities(placement);
        return IntStream.range(0, rooms.wishes().size())
                .filter(entity -> slots[entity] != NONE)
                .boxed()
                .collect(groupingBy(entity -> List.of(slots[entity], placement.combinations()[entity])));
    }

    private Stream<Rule> rulesAmongPlaced(int[] slots) {
        return rules.stream().filter(rule -> slots[rule.a] != NONE && slots[rule.b] != NONE);
    }

    public boolean isValid(Placement placement) {
        int[] slots = slotsOfEntities(placement);
        var placed = IntStream.range(0, slots.length)
                .filter(entity -> slots[entity] != NONE)
                .boxed()
                .toList();
        return placed.stream().allMatch(entity -> entities.get(entity).allowed().get(slots[entity]))
                && placed.stream().collect(groupingBy(entity -> slots[entity])).values().stream()
                        .allMatch(inSlot -> size(inSlot) <= 30)
                && rulesAmongPlaced(slots).allMatch(rule -> switch (rule.kind) {
                    case "after" -> slots[rule.a] > slots[rule.b];
                    case "together" -> slots[rule.a] == slots[rule.b];
                    case "conflict" -> slots[rule.a] != slots[rule.b];
                    default -> slots[rule.a] != slots[rule.b];
                })
                && limits.stream()
                        .allMatch(limit -> windows.stream()
                                .allMatch(window -> Arrays.stream(limit.entities)
                                                .filter(entity -> slots[entity] != NONE && window.get(slots[entity]))
                                                .count()
                                        <= limit.most))
                && byCell(placement).entrySet().stream()
                        .allMatch(cell -> fit(
                                cell.getValue(),
                                cell.getKey().get(0),
                                cell.getKey().get(1)));
    }

    private int size(List<Integer> some) {
        return some.stream().mapToInt(entity -> entities.get(entity).size()).sum();
    }

    private boolean fit(List<Integer> occupants, int slot, int room) {
        return room != NONE
                && size(occupants) <= rooms.capacities()[slot][room]
                && occupants.stream()
                        .map(rooms.wishes()::get)
                        .allMatch(wish -> wish.allowed().get(room) && (!wish.isExclusive() || occupants.size() == 1));
    }

    public long cost(Placement placement) {
        int[] slots = slotsOfEntities(placement);
        long cost = rulesAmongPlaced(slots)
                .filter(rule -> rule.kind.equals("conflict"))
                .mapToLong(rule -> rule.weight * Problems.carter(slots[rule.a], slots[rule.b]))
                .sum();
        for (int entity = 0; entity < slots.length; entity++) {
            cost += slots[entity] == NONE ? 0 : entities.get(entity).costs()[slots[entity]];
        }
        for (var cell : byCell(placement).entrySet()) {
            var wishes = cell.getValue().stream().map(rooms.wishes()::get).toList();
            cost += wishes.stream()
                    .mapToInt(wish -> wish.costs()[cell.getKey().get(1)])
                    .sum();
            cost += rooms.mixingCost()
                    * (wishes.stream().map(RoomsDraft.Wish::kind).distinct().count() - 1);
        }
        return cost;
    }
}

package org.fuzzyconstruction.internal.source.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.RoomModel;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.conflicts.RoomVariable;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.conflicts.SlotCosts;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Placeable;
import org.fuzzyconstruction.internal.host.TooLargeException;

/** Copies what a user's conflict model says of a working solution into arrays, and checks it on the way. */
public final class ModelReader {
    /** A compiled model holds a cell for every two slots, and each thread one for every item and slot. */
    private static final long MOST_SLOT_PAIRS = 25_000_000;

    private static final long FREE_CELLS = 10_000_000;
    private static final int MOST_CELLS_PER_VALUE = 8;

    private final ConflictModel<Object, Object, Object> model;
    private final Decisions decisions;
    private final Layout layout;
    private final Object solution;
    private final ModelCalls calls;

    private ModelReader(
            ConflictModel<Object, Object, Object> model,
            Decisions decisions,
            Layout layout,
            BooleanSupplier isStopped) {
        this.model = model;
        this.decisions = decisions;
        this.layout = layout;
        solution = layout.working().solution();
        calls = new ModelCalls(model, isStopped);
    }

    @SuppressWarnings("unchecked") // A model for other types fails with a ClassCastException, which is explained here.
    public static ConflictMapping read(
            ConflictModel<?, ?, ?> model, Decisions decisions, Layout layout, BooleanSupplier isStopped) {
        checkProportion(layout);
        try {
            return new ModelReader((ConflictModel<Object, Object, Object>) model, decisions, layout, isStopped).read();
        } catch (ClassCastException e) {
            throw new IllegalArgumentException(
                    ("The conflict model (%s) does not fit the solution, its entities or the variable (%s)."
                                    + " Maybe set variableName to the variable that the model describes?")
                            .formatted(model.getClass().getName(), periodNames(layout)),
                    e);
        }
    }

    private static String periodNames(Layout layout) {
        return layout.placeables().stream()
                .map(placeable -> placeable.period().variable().name())
                .distinct()
                .collect(joining(", "));
    }

    private static void checkProportion(Layout layout) {
        long slotCount = layout.slotCount();
        long values = layout.placeables().stream()
                .mapToLong(placeable ->
                        placeable.period().variable().range(placeable.entity()).size())
                .sum();
        if (slotCount * slotCount > MOST_SLOT_PAIRS
                || slotCount * layout.placeables().size() > FREE_CELLS + MOST_CELLS_PER_VALUE * values) {
            throw new TooLargeException(
                    ("The variable (%s) has %d different values over %d entities, too many for the tables of a"
                                    + " conflict model. Maybe use coarser values, or no conflict model?")
                            .formatted(
                                    periodNames(layout),
                                    slotCount,
                                    layout.placeables().size()));
        }
    }

    @SuppressWarnings("unchecked") // As above.
    private ConflictMapping read() {
        int[] placeableNumbers = numberEntities();
        var placeables = Arrays.stream(placeableNumbers)
                .mapToObj(layout.placeables()::get)
                .toList();
        var draft = new ModelDraft(placeables.stream().map(this::entity).toList(), layout.slotCount());
        model.relations(solution, new RelationReader(draft.relations(), layout, calls));
        var rooms = model instanceof RoomModel<?, ?, ?, ?> roomModel
                ? new RoomReader(
                        (RoomModel<Object, Object, Object, Object>) roomModel, decisions, layout, placeables, calls)
                : null;
        var built = draft.build(
                readConflicts(placeables.size()),
                new SlotCosts(layout.slotCount(), this::pairCost),
                IntStream.range(0, layout.slotCount())
                        .mapToLong(slot -> model.capacity(solution, layout.value(slot)))
                        .toArray(),
                rooms == null ? RoomsDraft.NONE : rooms.read());
        return new ConflictMapping(
                built, layout, placeableNumbers, rooms == null ? RoomVariable.NONE : rooms.variable());
    }

    private int[] numberEntities() {
        var indexOf = new IdentityHashMap<Object, Integer>();
        layout.placeables().forEach(placeable -> indexOf.put(placeable.entity(), indexOf.size()));
        var placeableNumbers = IntStream.builder();
        for (Object entity : model.entities(solution)) {
            Integer index = indexOf.get(entity);
            if (index == null) {
                throw calls.faulty("lists (%s), which is not an entity with a basic variable in this solution", entity);
            }
            if (calls.number(entity)) {
                placeableNumbers.add(index);
            }
        }
        return placeableNumbers.build().toArray();
    }

    private ModelDraft.Entity entity(Placeable placeable) {
        Object entity = placeable.entity();
        var allowed = new BitSet();
        var costs = new int[0];
        for (int slot : placeable.slots()) {
            allowed.set(slot, model.allows(entity, layout.value(slot)));
            int cost = calls.notNegative(model.valueCost(solution, entity, layout.value(slot)), "value cost", entity);
            if (cost > 0) {
                costs = costs.length == 0 ? new int[layout.slotCount()] : costs;
                costs[slot] = cost;
            }
        }
        return new ModelDraft.Entity(
                calls.notNegative(model.size(entity), "size", entity),
                allowed,
                costs,
                placeable.period().isFixed());
    }

    private ConflictGraph readConflicts(int entityCount) {
        var graph = new ConflictGraph.Builder(entityCount);
        model.conflicts(solution, (a, b, weight) -> {
            if (a == b || weight < 1) {
                throw calls.faulty(
                        "joins (%s) and (%s) with weight (%d), but a conflict needs two entities and a weight of 1 or more",
                        a, b, weight);
            }
            graph.add(calls.numberOf(a), calls.numberOf(b), weight);
        });
        return graph.build();
    }

    private int pairCost(int a, int b) {
        calls.watchForStop();
        int cost = model.pairCost(solution, layout.value(a), layout.value(b));
        if (cost < 0) {
            throw calls.faulty("gives (%s) and (%s) a negative pair cost (%d)", layout.value(a), layout.value(b), cost);
        }
        return cost;
    }
}

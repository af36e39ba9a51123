package org.fuzzyconstruction.internal.source.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.RoomModel;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.conflicts.SlotCosts;
import org.fuzzyconstruction.internal.host.Axis;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.TooLargeException;

/** Copies what a user's conflict model says of a working solution into arrays, and checks it on the way. */
public final class ModelReader {
    /** A compiled model holds a cell for every two slots, and each thread one for every item and slot. */
    private static final long MOST_SLOT_PAIRS = 25_000_000;

    private static final long FREE_CELLS = 10_000_000;
    private static final int MOST_CELLS_PER_VALUE = 8;

    private final ConflictModel<Object, Object, Object> model;
    private final Axis periods;
    private final Layout layout;
    private final Object solution;
    private final ModelCalls calls;

    private ModelReader(ConflictModel<Object, Object, Object> model, Layout layout, Budget budget) {

        this.model = model;
        periods = layout.periodAxis();
        this.layout = layout;
        solution = layout.working().solution();
        calls = new ModelCalls(model, budget);
    }

    @SuppressWarnings("unchecked") // A model for other types fails with a ClassCastException, which is explained here.
    public static ConflictMapping read(ConflictModel<?, ?, ?> model, Layout layout, Budget budget) {
        checkProportion(layout);
        try {
            return new ModelReader((ConflictModel<Object, Object, Object>) model, layout, budget).read();
        } catch (ClassCastException e) {
            throw new IllegalArgumentException(
                    ("The conflict model (%s) does not fit the solution, its entities or the variable (%s)."
                                    + " Maybe set variableName to the variable that the model describes?")
                            .formatted(model.getClass().getName(), periodNames(layout)),
                    e);
        }
    }

    private static String periodNames(Layout layout) {
        return layout.periodEntities().stream()
                .map(periodEntity -> periodEntity.period().variable().name())
                .distinct()
                .collect(joining(", "));
    }

    private static void checkProportion(Layout layout) {
        long slotCount = layout.periodAxis().size();
        long values = layout.periodEntities().stream()
                .mapToLong(periodEntity -> periodEntity
                        .period()
                        .variable()
                        .range(periodEntity.entity())
                        .size())
                .sum();
        if (slotCount * slotCount > MOST_SLOT_PAIRS
                || slotCount * layout.periodEntities().size() > FREE_CELLS + MOST_CELLS_PER_VALUE * values) {
            throw new TooLargeException(("The variable (%s) has %d different values over %d entities, too many for a"
                            + " conflict model. Maybe use coarser values, or no conflict model?")
                    .formatted(
                            periodNames(layout),
                            slotCount,
                            layout.periodEntities().size()));
        }
    }

    @SuppressWarnings("unchecked") // As above.
    private ConflictMapping read() {
        int[] entityNumbers = numberEntities();
        var periodEntities = Arrays.stream(entityNumbers)
                .mapToObj(layout.periodEntities()::get)
                .toList();
        var draft = new ModelDraft(periodEntities.stream().map(this::entity).toList(), periods.size());
        model.relations(solution, new RelationReader(draft.relations(), periods, calls));
        var rooms = model instanceof RoomModel<?, ?, ?, ?> roomModel
                ? new RoomReader((RoomModel<Object, Object, Object, Object>) roomModel, layout, periodEntities, calls)
                : null;
        var built = draft.build(
                readConflicts(periodEntities.size()),
                new SlotCosts(periods.size(), this::pairCost),
                IntStream.range(0, periods.size())
                        .mapToLong(slot -> model.capacity(solution, periods.value(slot)))
                        .toArray(),
                rooms == null ? RoomsDraft.NONE : rooms.read());
        return new ConflictMapping(built, layout, entityNumbers, rooms == null ? List.of() : rooms.variables());
    }

    private int[] numberEntities() {
        var indexOf = new IdentityHashMap<Object, Integer>();
        layout.periodEntities().forEach(periodEntity -> indexOf.put(periodEntity.entity(), indexOf.size()));
        var entityNumbers = IntStream.builder();
        for (Object entity : model.entities(solution)) {
            Integer index = indexOf.get(entity);
            if (index == null) {
                throw calls.faulty("lists (%s), which is not an entity with a basic variable in this solution", entity);
            }
            if (calls.number(entity)) {
                entityNumbers.add(index);
            }
        }
        return entityNumbers.build().toArray();
    }

    private ModelDraft.Entity entity(PeriodEntity periodEntity) {
        Object entity = periodEntity.entity();
        var allowed = new BitSet();
        var costs = new int[0];
        for (int slot : periodEntity.slots()) {
            allowed.set(slot, model.allows(entity, periods.value(slot)));
            int cost = calls.notNegative(model.valueCost(solution, entity, periods.value(slot)), "value cost", entity);
            if (cost > 0) {
                costs = costs.length == 0 ? new int[periods.size()] : costs;
                costs[slot] = cost;
            }
        }
        return new ModelDraft.Entity(
                calls.notNegative(model.size(entity), "size", entity),
                allowed,
                costs,
                periodEntity.period().isFixed());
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
        int cost = model.pairCost(solution, periods.value(a), periods.value(b));
        if (cost < 0) {
            throw calls.faulty(
                    "gives (%s) and (%s) a negative pair cost (%d)", periods.value(a), periods.value(b), cost);
        }
        return cost;
    }
}

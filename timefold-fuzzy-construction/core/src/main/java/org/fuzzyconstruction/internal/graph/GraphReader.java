package org.fuzzyconstruction.internal.graph;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.internal.construction.Stopped;
import org.fuzzyconstruction.internal.host.Item;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.TooLargeException;

/** Copies what a user's conflict model says of a working solution into arrays, and checks it on the way. */
public final class GraphReader {
    /** The tables hold a cell for every two slots, and each thread one for every item and slot. */
    private static final long MOST_SLOT_PAIRS = 25_000_000;

    private static final long FREE_CELLS = 10_000_000;
    private static final int MOST_CELLS_PER_VALUE = 8;
    private static final int CALLS_BETWEEN_CHECKS = 1024;

    private final ConflictModel<Object, Object, Object> model;
    private final Layout layout;
    private final Object solution;
    private final BooleanSupplier isStopped;
    private final Map<Object, Integer> vertexOf = new IdentityHashMap<>();
    private long calls;

    private GraphReader(ConflictModel<Object, Object, Object> model, Layout layout, BooleanSupplier isStopped) {
        this.model = model;
        this.layout = layout;
        this.isStopped = isStopped;
        solution = layout.working().solution();
    }

    @SuppressWarnings("unchecked") // A model for other types fails with a ClassCastException, which is explained here.
    public static DescribedGraph read(ConflictModel<?, ?, ?> model, Layout layout, BooleanSupplier isStopped) {
        checkProportion(layout);
        try {
            return new GraphReader((ConflictModel<Object, Object, Object>) model, layout, isStopped).read();
        } catch (ClassCastException e) {
            throw new IllegalArgumentException(
                    ("The conflict model (%s) does not fit the solution, its entities or the variable (%s)."
                                    + " Maybe set variableName to the variable that the model describes?")
                            .formatted(model.getClass().getName(), periodNames(layout)),
                    e);
        }
    }

    private static String periodNames(Layout layout) {
        return layout.items().stream()
                .map(item -> item.period().variable().name())
                .distinct()
                .collect(joining(", "));
    }

    private static void checkProportion(Layout layout) {
        long slotCount = layout.slotCount();
        long values = layout.items().stream()
                .mapToLong(item -> item.period().variable().range(item.entity()).size())
                .sum();
        if (slotCount * slotCount > MOST_SLOT_PAIRS
                || slotCount * layout.items().size() > FREE_CELLS + MOST_CELLS_PER_VALUE * values) {
            throw new TooLargeException(
                    ("The variable (%s) has %d different values over %d entities, too many for the tables of a"
                                    + " conflict model. Maybe use coarser values, or no conflict model?")
                            .formatted(
                                    periodNames(layout),
                                    slotCount,
                                    layout.items().size()));
        }
    }

    private DescribedGraph read() {
        int[] layoutItems = numberEntities();
        var items = Arrays.stream(layoutItems).mapToObj(layout.items()::get).toList();
        var pinned = new BitSet();
        IntStream.range(0, items.size())
                .filter(vertex -> items.get(vertex).period().isFixed())
                .forEach(pinned::set);
        var problem = new GraphProblem(
                readConflicts(),
                new SlotCosts(layout.slotCount(), this::pairCost),
                items.stream().mapToInt(this::size).toArray(),
                IntStream.range(0, layout.slotCount())
                        .mapToLong(slot -> model.capacity(solution, layout.value(slot)))
                        .toArray(),
                items.stream().map(this::allowedSlots).toArray(BitSet[]::new),
                pinned,
                items.stream().mapToInt(layout::slotOf).toArray());
        return new DescribedGraph(problem, layout, layoutItems);
    }

    private void watchForStop() {
        if (++calls % CALLS_BETWEEN_CHECKS == 0) {
            Stopped.throwIf(isStopped);
        }
    }

    private int[] numberEntities() {
        var indexOf = new IdentityHashMap<Object, Integer>();
        layout.items().forEach(item -> indexOf.put(item.entity(), indexOf.size()));
        var layoutItems = IntStream.builder();
        for (Object entity : model.entities(solution)) {
            Integer index = indexOf.get(entity);
            if (index == null) {
                throw faulty("lists (%s), which is not an entity with a basic variable in this solution", entity);
            }
            if (vertexOf.putIfAbsent(entity, vertexOf.size()) == null) {
                layoutItems.add(index);
            }
        }
        return layoutItems.build().toArray();
    }

    private ConflictGraph readConflicts() {
        var graph = new ConflictGraph.Builder(vertexOf.size());
        model.conflicts(solution, (a, b, weight) -> {
            if (a == b || weight < 1) {
                throw faulty(
                        "joins (%s) and (%s) with weight (%d), but a conflict needs two entities and a weight of 1 or more",
                        a, b, weight);
            }
            watchForStop();
            graph.add(vertex(a), vertex(b), weight);
        });
        return graph.build();
    }

    private int vertex(Object entity) {
        Integer vertex = vertexOf.get(entity);
        if (vertex == null) {
            throw faulty(
                    "has a conflict for (%s), which is not among its entities. Maybe a problem fact still points to"
                            + " the entity as it was before Timefold cloned the solution",
                    entity);
        }
        return vertex;
    }

    private int pairCost(int a, int b) {
        watchForStop();
        int cost = model.pairCost(solution, layout.value(a), layout.value(b));
        if (cost < 0) {
            throw faulty("gives (%s) and (%s) a negative pair cost (%d)", layout.value(a), layout.value(b), cost);
        }
        return cost;
    }

    private int size(Item item) {
        int size = model.size(item.entity());
        if (size < 0) {
            throw faulty("gives (%s) a negative size (%d)", item.entity(), size);
        }
        return size;
    }

    private BitSet allowedSlots(Item item) {
        var allowed = new BitSet();
        for (int slot : item.slots()) {
            watchForStop();
            allowed.set(slot, model.allows(item.entity(), layout.value(slot)));
        }
        return allowed;
    }

    private IllegalArgumentException faulty(String what, Object... values) {
        return new IllegalArgumentException(
                "The conflict model (" + model.getClass().getName() + ") " + String.format(what, values) + ".");
    }
}

package org.fuzzyconstruction.internal.host;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.host.WorkingSolution.EntityClass;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.jspecify.annotations.Nullable;

/** A working solution's entities as items, and the values of their period variables as numbered slots. */
public final class Layout {
    /** Every value gets a try, so a range beyond this would never finish. */
    private static final int MOST_VALUES = 1_000_000;

    private final WorkingSolution working;
    private final boolean keepsPartialValues;
    private final List<Item> items = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();
    private final Map<Object, Integer> slotByValue = new HashMap<>();
    private final Map<Variable, List<Object>> sharedRanges = new IdentityHashMap<>();
    private final Map<Variable, BitSet> sharedSlots = new IdentityHashMap<>();
    private final Set<String> periodNames = new LinkedHashSet<>();

    private Layout(WorkingSolution working, @Nullable String variableName, boolean keepsPartialValues) {
        this.working = working;
        this.keepsPartialValues = keepsPartialValues;
        if (variableName != null) {
            PeriodVariable.checkExists(variableName, working.entityClasses());
        }
        for (var entityClass : working.entityClasses()) {
            if (!entityClass.basicVariables().isEmpty()
                    && !entityClass.entities().isEmpty()) {
                addItems(entityClass, variableName);
            }
        }
    }

    /** As in Timefold's own heuristics, an entity with only some of its variables set keeps those. */
    public static Layout forConstruction(WorkingSolution working, @Nullable String variableName) {
        return new Layout(working, variableName, true);
    }

    public static Layout forImprovement(WorkingSolution working, @Nullable String variableName) {
        return new Layout(working, variableName, false);
    }

    public WorkingSolution working() {
        return working;
    }

    public List<Item> items() {
        return items;
    }

    public int slotCount() {
        return values.size();
    }

    public Object value(int slot) {
        return values.get(slot);
    }

    /** The slot of the item's present period, or {@link Board#NONE}. */
    public int slotOf(Item item) {
        Object value = item.period().get(item.entity());
        return value == null ? Board.NONE : slotByValue.getOrDefault(value, Board.NONE);
    }

    /** The present slot of each item. */
    public int[] slots() {
        return items.stream().mapToInt(this::slotOf).toArray();
    }

    public String periodNames() {
        return String.join(", ", periodNames);
    }

    private void addItems(EntityClass entityClass, @Nullable String variableName) {
        Object first = entityClass.entities().get(0);
        var variables = entityClass.basicVariables();
        var period = PeriodVariable.choose(
                variables, variableName, variable -> range(variable, first).size());
        var others = variables.stream().filter(variable -> variable != period).toList();
        periodNames.add(period.name());
        for (Object entity : entityClass.entities()) {
            boolean isPartial =
                    keepsPartialValues && variables.stream().anyMatch(variable -> variable.get(entity) == null);
            var otherRanges = others.stream()
                    .map(other -> choices(other, entity, isPartial))
                    .toList();
            Object present = period.get(entity);
            var slots = period.hasSharedRange()
                    ? sharedSlots.computeIfAbsent(period, key -> slotsOf(range(period, entity)))
                    : slotsOf(range(period, entity));
            if (present != null) {
                var presentSlot = slotsOf(List.of(present));
                slots = isPartial ? presentSlot : slots;
            }
            items.add(new Item(entity, !entityClass.isMovable(entity), period, slots, others, otherRanges));
        }
    }

    private List<Object> choices(Variable variable, Object entity, boolean keepsPresent) {
        Object present = variable.get(entity);
        return keepsPresent && present != null ? List.of(present) : range(variable, entity);
    }

    private BitSet slotsOf(List<Object> range) {
        var slots = new BitSet();
        for (Object value : range) {
            slots.set(slotByValue.computeIfAbsent(value, key -> {
                values.add(key);
                return values.size() - 1;
            }));
        }
        return slots;
    }

    private List<Object> range(Variable variable, Object entity) {
        return variable.hasSharedRange()
                ? sharedRanges.computeIfAbsent(variable, key -> read(variable, entity))
                : read(variable, entity);
    }

    private static List<Object> read(Variable variable, Object entity) {
        var range = new ArrayList<Object>();
        variable.range(entity).forEachRemaining(value -> {
            if (range.size() == MOST_VALUES) {
                throw new IllegalStateException(
                        "The variable (%s) has more than %d values, too many to try. Maybe use a coarser value range?"
                                .formatted(variable.name(), MOST_VALUES));
            }
            if (value != null) {
                range.add(value);
            }
        });
        return range;
    }
}

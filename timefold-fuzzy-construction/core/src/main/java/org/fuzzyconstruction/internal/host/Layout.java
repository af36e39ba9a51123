package org.fuzzyconstruction.internal.host;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.jspecify.annotations.Nullable;

/** A working solution's entities for a pass, and the values of their period variables as numbered slots. */
public final class Layout {
    /** Each value is numbered, and a pass tries them all. */
    private static final int MOST_SLOTS = 1_000_000;

    private static final long MOST_OWN_VALUES = 20_000_000;

    private final WorkingSolution working;
    private final List<PeriodEntity> periodEntities;
    private final Slots slots;

    private Layout(WorkingSolution working, List<PeriodEntity> periodEntities, Slots slots) {
        this.working = working;
        this.periodEntities = periodEntities;
        this.slots = slots;
    }

    /** Each entity by itself. */
    public static Layout of(Decisions decisions, PeriodVariables periods, BooleanSupplier isStopped) {
        var slots = new Slots();
        var periodEntities = new ArrayList<PeriodEntity>();
        for (Object entity : decisions.entities()) {
            var period = periods.of(entity);
            if (!period.variable().hasSharedRange()) {
                Stopped.throwIf(isStopped);
            }
            var others = decisions.of(entity).stream()
                    .filter(decision -> decision != period && !decision.isFixed())
                    .toList();
            periodEntities.add(
                    new PeriodEntity(period, slots.of(period), others.isEmpty() ? List.of() : List.of(others)));
        }
        return new Layout(decisions.working(), periodEntities, slots);
    }

    /** Other entities on the same slots. */
    public Layout with(List<PeriodEntity> others) {
        return new Layout(working, others, slots);
    }

    /** A layout for each entity class, in the order of Timefold's default phases. */
    public List<Layout> byClass() {
        Function<PeriodEntity, Integer> firstClass = periodEntity -> (int) working.entityClasses().stream()
                .takeWhile(entityClass -> !entityClass.type().isInstance(periodEntity.entity()))
                .count();
        return periodEntities.stream()
                .collect(groupingBy(firstClass, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::with)
                .toList();
    }

    public WorkingSolution working() {
        return working;
    }

    public List<PeriodEntity> periodEntities() {
        return periodEntities;
    }

    public int slotCount() {
        return slots.values.size();
    }

    /** By slot. Not a copy. */
    public List<Object> values() {
        return slots.values;
    }

    public Object value(int slot) {
        return slots.values.get(slot);
    }

    /** The slot of its present period, or {@code NONE}. */
    public int slotOf(PeriodEntity periodEntity) {
        return slotOfValue(periodEntity.period().get());
    }

    public int slotOfValue(@Nullable Object value) {
        return value == null ? NONE : slots.numbers.getOrDefault(value, NONE);
    }

    /** All slots, in the order in which Timefold's own heuristic tries values. */
    public int[] weakestFirst() {
        return slots.byVariable.entrySet().stream()
                .flatMap(entry -> entry.getKey().weakestFirst(entry.getValue()).stream())
                .mapToInt(value -> requireNonNull(slots.numbers.get(value)))
                .toArray();
    }

    /** Numbers values in the order of their ranges. */
    private static final class Slots {
        private final List<Object> values = new ArrayList<>();
        private final Map<Object, Integer> numbers = new HashMap<>();
        private final Map<Variable, List<Object>> byVariable = new LinkedHashMap<>();
        private final Map<Variable, int[]> shared = new HashMap<>();
        private long valuesRead;

        int[] of(Decision period) {
            var variable = period.variable();
            int[] range = variable.hasSharedRange()
                    ? shared.computeIfAbsent(variable, key -> number(variable, variable.range(period.entity())))
                    : number(variable, variable.range(period.entity()));
            Object present = period.get();
            int[] presentSlot = present == null ? new int[0] : number(variable, List.of(present));
            return period.isFixed() ? presentSlot : range;
        }

        private int[] number(Variable variable, List<Object> range) {
            valuesRead += range.size();
            if (Math.max(range.size(), values.size()) > MOST_SLOTS || valuesRead > MOST_OWN_VALUES) {
                throw new TooLargeException(
                        "The variable (%s) has too many values to try them all. Maybe use a coarser value range?"
                                .formatted(variable.name()));
            }
            return range.stream()
                    .mapToInt(value -> numbers.computeIfAbsent(value, key -> add(variable, key)))
                    .sorted()
                    .distinct()
                    .toArray();
        }

        private int add(Variable variable, Object value) {
            values.add(value);
            byVariable.computeIfAbsent(variable, key -> new ArrayList<>()).add(value);
            return values.size() - 1;
        }
    }
}

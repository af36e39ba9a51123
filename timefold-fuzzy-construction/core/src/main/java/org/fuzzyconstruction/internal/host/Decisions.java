package org.fuzzyconstruction.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.WorkingSolution.EntityClass;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;

/**
 * All the basic variables of all entities, and which of them a phase may change. As in Timefold's own heuristics, an
 * entity that is pinned keeps all its values, and one that is not yet initialised keeps those that it has.
 */
public final class Decisions {
    private final WorkingSolution working;
    private final List<Object> entities = new ArrayList<>();
    private final Map<Object, List<Decision>> byEntity;
    private final List<Object> unpinned = new ArrayList<>();
    private final List<Object> pinned = new ArrayList<>();
    private final List<Object> movable = new ArrayList<>();
    private final List<Decision> byNumber = new ArrayList<>();
    private final Map<Variable, List<Object>> sharedRanges = new HashMap<>();
    private final boolean mayReassign;
    private final int listedAtStart;
    private final List<Decision> free;
    private final List<Decision> optionalAndNullAtStart;

    /** @param mayReassign whether an initialised entity may lose its values */
    public Decisions(WorkingSolution working, boolean mayReassign) {
        this.working = working;
        this.mayReassign = mayReassign;
        listedAtStart =
                working.lists().present().stream().mapToInt(list -> list.length).sum();
        int count =
                basicClasses().stream().mapToInt(type -> type.entities().size()).sum();
        byEntity = new IdentityHashMap<>(count);
        var variables = new IdentityHashMap<Object, List<Variable>>(count);
        for (var entityClass : basicClasses()) {
            var ofClass = entityClass.basicVariables();
            for (Object entity : entityClass.entities()) {
                var known = variables.putIfAbsent(entity, ofClass);
                if (known == null) {
                    entities.add(entity);
                } else if (ofClass.size() > known.size()) {
                    // A subclass has all the variables of its superclass.
                    variables.put(entity, ofClass);
                }
            }
        }
        entities.forEach(entity -> (working.isMovable(entity) ? unpinned : pinned).add(entity));
        unpinned.forEach(entity -> add(entity, requireNonNull(variables.get(entity)), false, mayReassign));
        pinned.forEach(entity -> add(entity, requireNonNull(variables.get(entity)), true, mayReassign));
        free = byNumber.stream().filter(decision -> !decision.isFixed()).toList();
        optionalAndNullAtStart = free.stream()
                .filter(decision -> decision.isOptional() && decision.get() == null)
                .toList();
    }

    private void add(Object entity, List<Variable> variables, boolean isPinned, boolean mayReassign) {
        boolean keepsValues = !mayReassign
                || variables.stream()
                        .anyMatch(variable -> !variable.allowsUnassigned() && variable.get(entity) == null);
        var own = new ArrayList<Decision>(variables.size());
        for (var variable : variables) {
            boolean isFixed = isPinned || (keepsValues && variable.get(entity) != null);
            own.add(new Decision(byNumber.size() + own.size(), entity, variable, isFixed, this::range));
        }
        byNumber.addAll(own);
        byEntity.put(entity, own);
        if (!own.stream().allMatch(Decision::isFixed)) {
            movable.add(entity);
        }
    }

    private List<Object> range(Decision decision) {
        Supplier<List<Object>> sorted =
                () -> decision.variable().weakestFirst(decision.variable().range(decision.entity()));
        return decision.variable().hasSharedRange()
                ? sharedRanges.computeIfAbsent(decision.variable(), key -> sorted.get())
                : sorted.get();
    }

    public WorkingSolution working() {
        return working;
    }

    public List<EntityClass> basicClasses() {
        return working.entityClasses().stream()
                .filter(entityClass -> !entityClass.basicVariables().isEmpty())
                .toList();
    }

    /** Class by class. */
    public List<Object> entities() {
        return entities;
    }

    /** An entity's place here is its number. */
    public List<Object> unpinned() {
        return unpinned;
    }

    /** By their numbers, which the pinned ones continue. */
    public List<Object> unpinnedFirst() {
        return Stream.concat(unpinned.stream(), pinned.stream()).toList();
    }

    public Decision get(int number) {
        return byNumber.get(number);
    }

    /** None for what is no entity with basic variables. */
    public List<Decision> of(Object entity) {
        return byEntity.getOrDefault(entity, List.of());
    }

    /** Those that are not fixed, class by class. */
    public List<Decision> free() {
        return free;
    }

    public List<Decision> optionalAndNullAtStart() {
        return optionalAndNullAtStart;
    }

    public List<Object> movableEntities() {
        return movable;
    }

    /** Those, and the elements of the lists. */
    public List<Object> placeables() {
        return Stream.concat(
                        movable.stream(),
                        working.lists().elements().stream()
                                .filter(element -> of(element).stream().allMatch(Decision::isFixed)))
                .toList();
    }

    public boolean mayReassign() {
        return mayReassign;
    }

    /** Whether there are lists, and no element in them has to stay where it is. */
    public boolean mayShuffleLists() {
        return !working.lists().isVoid() && (mayReassign || listedAtStart == 0);
    }

    /** Whether Timefold counts the solution as initialised, but for what has no value to take. */
    public boolean isComplete() {
        return free.stream()
                        .noneMatch(decision ->
                                decision.isMissing() && !decision.values().isEmpty())
                && working.lists().missing().length == 0;
    }
}

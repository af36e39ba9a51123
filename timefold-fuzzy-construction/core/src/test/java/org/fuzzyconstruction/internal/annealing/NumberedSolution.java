package org.fuzzyconstruction.internal.annealing;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.Problems;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;

/** A solution whose values are the conflict model's own numbers, so that moves can be tested without a solver. It has no score. */
final class NumberedSolution {
    private final List<Object> entities;
    private final List<Variable> variables = new ArrayList<>();
    private final BitSet pinned = new BitSet();

    private record Numbers(String name, List<Object> values, Map<Object, Object> byEntity) implements Variable {
        Numbers(String name, int count) {
            this(name, List.copyOf(IntStream.range(0, count).boxed().toList()), new HashMap<>());
        }

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public Class<?> type() {
            return Integer.class;
        }

        @Override
        public boolean allowsUnassigned() {
            return true;
        }

        @Override
        public boolean hasSharedRange() {
            return true;
        }

        @Override
        public List<Object> range(Object entity) {
            return values;
        }

        @Override
        public boolean hasStrengthComparator() {
            return false;
        }

        @Override
        public List<Object> weakestFirst(List<Object> some) {
            return some;
        }

        @Override
        public Object get(Object entity) {
            return byEntity.get(entity);
        }

        @Override
        public WorkingSolution.Property property() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void set(Object entity, Object value) {
            byEntity.put(entity, value.equals(NONE) ? null : value);
        }
    }

    private NumberedSolution(ModelDraft.Built built, Placement start) {
        var model = built.model();
        entities = List.copyOf(IntStream.range(
                        0,
                        Arrays.stream(built.entitiesOf())
                                .mapToInt(row -> row.length)
                                .sum())
                .boxed()
                .toList());
        variables.add(new Numbers("slot", model.slotCount()));
        for (int item = 0; item < model.itemCount(); item++) {
            for (int entity : built.entitiesOf()[item]) {
                variables.get(0).set(entity, start.slots()[item]);
                pinned.set(entity, model.pinned().get(item));
            }
        }
        if (!model.rooms().isVoid()) {
            variables.add(new Numbers("room", model.rooms().capacities()[0].length));
            entities.forEach(entity -> variables.get(1).set(entity, start.combinations()[(int) entity]));
        }
    }

    static SearchState state(ModelDraft.Built built, Placement start) {
        var decisions = new Decisions(new NumberedSolution(built, start).as(WorkingSolution.class), true);
        var periods =
                new PeriodVariables(decisions, "slot", built.model().rooms().isVoid() ? null : "room");
        var layout = Layout.of(new Numbering(decisions, Optional.of(periods), Problems.endless()), periods);
        var rooms = decisions.entities().stream()
                .map(periods::roomOf)
                .filter(Optional::isPresent)
                .toList();
        int[] numbers = decisions.entities().stream()
                .mapToInt(decisions.unpinnedFirst()::indexOf)
                .toArray();
        var space =
                new SearchSpace(layout.numbering(), Optional.of(new ConflictMapping(built, layout, numbers, rooms)));
        return new SearchState(space, layout.numbering().present());
    }

    private <T> T as(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> switch (method.getName()) {
                    case "entityClasses" -> List.of(as(WorkingSolution.EntityClass.class));
                    case "isMovable" -> !pinned.get((int) arguments[0]);
                    case "lists" -> new Lists(Optional.empty(), entity -> true);
                    case "hardLevelCount" -> 0;
                    case "isScoreOnlyDown" -> false;
                    case "entities" -> entities;
                    case "basicVariables" -> variables;
                    default -> throw new UnsupportedOperationException(method.getName());
                }));
    }
}

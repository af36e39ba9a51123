package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.impl.domain.entity.descriptor.EntityDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionSorter;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.jspecify.annotations.Nullable;

/** A model's own comparator, by reflection: its getters and its first argument both changed within Timefold 1.x. */
record Sorter(Object selectionSorter) {
    /** Hardest first. */
    static Optional<Sorter> of(EntityDescriptor<?> entityClass) {
        return read(entityClass, EntityDescriptor.class, "getDescendingSorter|getDecreasingDifficultySorter");
    }

    /** Weakest first. */
    static Optional<Sorter> of(GenuineVariableDescriptor<?> variable) {
        return read(variable, GenuineVariableDescriptor.class, "getAscendingSorter|getIncreasingStrengthSorter");
    }

    List<Object> sorted(List<Object> selection, InnerScoreDirector<?, ?> director) {
        var sorted = new ArrayList<>(selection);
        var sort = method(SelectionSorter.class, "sort", List.of(List.class));
        boolean takesSolution = sort.getParameterTypes()[0] == Object.class;
        invoke(sort, selectionSorter, takesSolution ? director.getWorkingSolution() : director, sorted);
        return sorted;
    }

    private static Optional<Sorter> read(Object descriptor, Class<?> owner, String getters) {
        return Optional.ofNullable(invoke(method(owner, getters, List.of()), descriptor))
                .map(Sorter::new);
    }

    private static Method method(Class<?> owner, String names, List<Class<?>> someParameters) {
        return Arrays.stream(owner.getMethods())
                .filter(method -> List.of(names.split("\\|")).contains(method.getName())
                        && List.of(method.getParameterTypes()).containsAll(someParameters))
                .findFirst()
                .orElseThrow(() -> TimefoldBridge.LINE.unsupported(new NoSuchMethodException(names)));
    }

    private static @Nullable Object invoke(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw new ModelFailure(
                    new IllegalStateException("A difficulty or strength comparator failed.", e.getCause()));
        } catch (IllegalAccessException e) {
            throw TimefoldBridge.LINE.unsupported(e);
        }
    }
}

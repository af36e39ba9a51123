package org.fuzzyconstruction.internal.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.jspecify.annotations.Nullable;

/** A planning variable that is neither a list nor chained. */
final class BasicVariable<Solution_> implements WorkingSolution.Variable {
    private static final int MOST_COPIED_VALUES = 100_000;

    private final InnerScoreDirector<Solution_, ?> director;
    private final BasicVariableDescriptor<Solution_> descriptor;
    private final BiConsumer<Object, Runnable> unassigner;
    private final Optional<Sorter> byStrength;
    private final WorkingSolution.Property property;
    private final boolean hasSharedRange;
    private @Nullable List<Object> sharedRange;

    /** @param unassigner runs a change that takes a value from an entity */
    BasicVariable(
            InnerScoreDirector<Solution_, ?> director,
            BasicVariableDescriptor<Solution_> descriptor,
            BiConsumer<Object, Runnable> unassigner) {
        this.unassigner = unassigner;
        this.director = director;
        this.descriptor = descriptor;
        byStrength = Sorter.of(descriptor);
        property = new DescribedProperty(descriptor);
        hasSharedRange = descriptor.canExtractValueRangeFromSolution();
    }

    BasicVariableDescriptor<Solution_> descriptor() {
        return descriptor;
    }

    @Override
    public String name() {
        return descriptor.getVariableName();
    }

    @Override
    public Class<?> type() {
        return descriptor.getVariablePropertyType();
    }

    @Override
    public boolean allowsUnassigned() {
        return descriptor.allowsUnassigned();
    }

    @Override
    public boolean hasSharedRange() {
        return hasSharedRange;
    }

    @Override
    public List<Object> range(Object entity) {
        if (!hasSharedRange) {
            return TimefoldBridge.LINE.guard(() -> view(entity));
        }
        if (sharedRange == null) {
            var view = TimefoldBridge.LINE.guard(() -> view(entity));
            sharedRange = view.size() > MOST_COPIED_VALUES ? view : List.copyOf(view);
        }
        return sharedRange;
    }

    private List<Object> view(Object entity) {
        var ranges = director.getValueRangeManager();
        var range = hasSharedRange
                ? ranges.getFromSolution(descriptor.getValueRangeDescriptor(), director.getWorkingSolution())
                : ranges.getFromEntity(descriptor.getValueRangeDescriptor(), entity);
        // The range of an optional variable starts with null.
        int first = range.getSize() > 0 && range.get(0) == null ? 1 : 0;
        int size = (int) Math.min(Integer.MAX_VALUE - 1, range.getSize() - first);
        return new View(size, index -> requireNonNull(range.get(first + index)));
    }

    private static final class View extends AbstractList<Object> implements RandomAccess {
        private final int size;
        private final IntFunction<Object> values;

        View(int size, IntFunction<Object> values) {
            this.size = size;
            this.values = values;
        }

        @Override
        public Object get(int index) {
            return values.apply(index);
        }

        @Override
        public int size() {
            return size;
        }
    }

    @Override
    public boolean hasStrengthComparator() {
        return byStrength.isPresent();
    }

    @Override
    public List<Object> weakestFirst(List<Object> values) {
        return byStrength.map(sorter -> sorter.sorted(values, director)).orElse(values);
    }

    @Override
    public @Nullable Object get(Object entity) {
        return descriptor.getValue(entity);
    }

    @Override
    public WorkingSolution.Property property() {
        return property;
    }

    @Override
    public void set(Object entity, @Nullable Object value) {
        try {
            if (value == null) {
                unassigner.accept(entity, () -> change(entity, null));
            } else {
                change(entity, value);
            }
        } catch (Throwable e) {
            throw new ModelFailure(e);
        }
    }

    private void change(Object entity, @Nullable Object value) {
        director.changeVariableFacade(descriptor, entity, value);
        // A listener loses track when a variable changes twice before it is triggered.
        ShadowVariables.update(director);
    }
}

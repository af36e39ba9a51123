package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzyconstruction.internal.host.ListVariable;
import org.fuzzyconstruction.internal.host.ModelFailure;

/** The list variable of a score director's solution. */
final class DirectedList<Solution_> implements ListVariable {
    private final InnerScoreDirector<Solution_, ?> director;
    private final ListVariableDescriptor<Solution_> descriptor;
    private final Consumer<Object> beforeUnassigned;

    DirectedList(
            InnerScoreDirector<Solution_, ?> director,
            ListVariableDescriptor<Solution_> descriptor,
            Consumer<Object> beforeUnassigned) {
        this.director = director;
        this.descriptor = descriptor;
        this.beforeUnassigned = beforeUnassigned;
    }

    @Override
    public String name() {
        return descriptor.getVariableName();
    }

    @Override
    public List<Object> owners() {
        return descriptor.getEntityDescriptor().extractEntities(director.getWorkingSolution());
    }

    @Override
    public List<Object> elements() {
        return TimefoldBridge.LINE.guard(() -> listed(director.getValueRangeManager()
                .getFromSolution(descriptor.getValueRangeDescriptor(), director.getWorkingSolution())
                .createOriginalIterator()));
    }

    @Override
    public Optional<List<Object>> ownRangeOf(Object owner) {
        return descriptor.canExtractValueRangeFromSolution()
                ? Optional.empty()
                : Optional.of(listed(director.getValueRangeManager()
                        .getFromEntity(descriptor.getValueRangeDescriptor(), owner)
                        .createOriginalIterator()));
    }

    private static List<Object> listed(Iterator<Object> range) {
        var values = new ArrayList<>();
        range.forEachRemaining(values::add);
        values.removeIf(Objects::isNull);
        return values;
    }

    @Override
    public List<Object> inTurn(List<Object> elements) {
        return Sorter.of(descriptor)
                .map(sorter -> sorter.sorted(elements, director))
                .orElse(elements);
    }

    @Override
    public boolean allowsUnassigned() {
        return descriptor.allowsUnassignedValues();
    }

    @Override
    public List<Object> get(Object owner) {
        return descriptor.getValue(owner);
    }

    @Override
    public int pinnedCount(Object owner) {
        return descriptor.getFirstUnpinnedIndex(owner);
    }

    @Override
    public void change(List<Splice> splices, List<Object> leaving, List<Object> arriving) {
        try {
            leaving.forEach(beforeUnassigned);
            announce(splices, leaving, arriving);
            for (var splice : splices) {
                var stretch = get(splice.owner()).subList(splice.from(), splice.to());
                stretch.clear();
                stretch.addAll(splice.elements());
            }
            confirm(splices, leaving, arriving);
            ShadowVariables.update(director);
        } catch (Throwable e) {
            throw new ModelFailure(e);
        }
    }

    /** In the order of Timefold's own moves, which listeners and incremental calculators are written for. */
    private void announce(List<Splice> splices, List<Object> leaving, List<Object> arriving) {
        for (Object element : arriving) {
            director.beforeListVariableElementAssigned(descriptor, element);
        }
        for (var splice : splices) {
            director.beforeListVariableChanged(descriptor, splice.owner(), splice.from(), splice.to());
        }
        for (Object element : leaving) {
            director.beforeListVariableElementUnassigned(descriptor, element);
        }
    }

    private void confirm(List<Splice> splices, List<Object> leaving, List<Object> arriving) {
        for (Object element : leaving) {
            director.afterListVariableElementUnassigned(descriptor, element);
        }
        for (var splice : splices) {
            director.afterListVariableChanged(
                    descriptor,
                    splice.owner(),
                    splice.from(),
                    splice.from() + splice.elements().size());
        }
        for (Object element : arriving) {
            director.afterListVariableElementAssigned(descriptor, element);
        }
    }
}

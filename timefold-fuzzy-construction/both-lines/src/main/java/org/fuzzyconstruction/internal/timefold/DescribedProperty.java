package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.impl.domain.variable.descriptor.VariableDescriptor;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.jspecify.annotations.Nullable;

/** A variable of any kind, read and written past the score director. */
record DescribedProperty(VariableDescriptor<?> descriptor) implements WorkingSolution.Property {
    @Override
    public String name() {
        return descriptor.getVariableName();
    }

    @Override
    public @Nullable Object get(Object entity) {
        return descriptor.getValue(entity);
    }

    @Override
    public void setQuietly(Object entity, @Nullable Object value) {
        descriptor.setValue(entity, value);
    }
}

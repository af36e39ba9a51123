package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.VariableDescriptor;
import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.jspecify.annotations.Nullable;

/** A variable of any kind, read and written past the score director. */
record DescribedProperty(VariableDescriptor<?> descriptor) implements WorkingSolution.Property {
    @Override
    public String name() {
        return descriptor.getVariableName();
    }

    @Override
    public Class<?> type() {
        return descriptor.getVariablePropertyType();
    }

    @Override
    public Optional<WorkingSolution.Property> inverseOf() {
        return Optional.ofNullable(Fields.byName(descriptor).get("sourceVariableDescriptor"))
                .filter(source -> descriptor.getClass().getSimpleName().startsWith("InverseRelation")
                        && source instanceof GenuineVariableDescriptor<?> genuine
                        && TimefoldBridge.isBasic(genuine))
                .map(source -> new DescribedProperty((VariableDescriptor<?>) source));
    }

    @Override
    public List<String> declaredSources() {
        return Fields.byName(descriptor).get("sourcePaths") instanceof String[] paths ? List.of(paths) : List.of();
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

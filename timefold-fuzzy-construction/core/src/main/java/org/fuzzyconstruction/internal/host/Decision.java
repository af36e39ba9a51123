package org.fuzzyconstruction.internal.host;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.jspecify.annotations.Nullable;

/** One planning variable of one entity. */
public final class Decision {
    private final int number;
    private final Object entity;
    private final Variable variable;
    private final boolean isFixed;
    private final Function<Decision, List<Object>> ranges;
    private @Nullable List<Object> values;

    Decision(int number, Object entity, Variable variable, boolean isFixed, Function<Decision, List<Object>> ranges) {
        this.number = number;
        this.entity = entity;
        this.variable = variable;
        this.isFixed = isFixed;
        this.ranges = ranges;
    }

    /** Each once, in the order of its first decision. */
    public static List<Object> entitiesOf(List<Decision> decisions) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return decisions.stream().map(Decision::entity).filter(seen::add).toList();
    }

    /** Its place in an array that holds a solution. */
    public int number() {
        return number;
    }

    public Object entity() {
        return entity;
    }

    public Variable variable() {
        return variable;
    }

    /** Whether the phase must leave it as it is. */
    public boolean isFixed() {
        return isFixed;
    }

    public boolean isOptional() {
        return variable.allowsUnassigned();
    }

    /** Whether Timefold counts the solution as uninitialised because of it. */
    public boolean isMissing() {
        return !isOptional() && get() == null;
    }

    /** Weakest first, and without null. */
    public List<Object> values() {
        if (values == null) {
            values = ranges.apply(this);
        }
        return values;
    }

    public @Nullable Object get() {
        return variable.get(entity);
    }

    /** Even if it is fixed. For learning, which puts all back. */
    public void force(@Nullable Object value) {
        if (get() != value) {
            variable.set(entity, value);
        }
    }

    /** Returns whether that changed anything. A fixed decision stays as it is. */
    public boolean set(@Nullable Object value) {
        if (isFixed || get() == value) {
            return false;
        }
        variable.set(entity, value);
        return true;
    }
}

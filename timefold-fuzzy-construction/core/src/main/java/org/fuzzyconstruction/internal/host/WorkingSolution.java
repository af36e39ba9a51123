package org.fuzzyconstruction.internal.host;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The solution that a phase works on. */
public interface WorkingSolution {
    Object solution();

    /** The entity classes that have genuine planning variables. */
    List<EntityClass> entityClasses();

    int hardLevelCount();

    /** The score's levels, hardest first. More is better. */
    double[] score();

    /** A planning entity class and its instances. */
    interface EntityClass {
        Class<?> type();

        List<Object> entities();

        /** The variables that are neither lists nor chained. */
        List<Variable> basicVariables();

        /** The names of the list and chained variables. */
        List<String> sequenceVariables();

        boolean isMovable(Object entity);

        /** The entities by the class's own difficulty comparator, if it has one. */
        Optional<List<Object>> hardestFirst();
    }

    /** A basic planning variable. */
    interface Variable {
        String name();

        Class<?> type();

        boolean allowsUnassigned();

        /** Whether all entities have the same range. */
        boolean hasSharedRange();

        /** May include null. */
        Iterator<?> range(Object entity);

        @Nullable
        Object get(Object entity);

        /** Tells the score director, and brings shadow variables up to date. */
        void set(Object entity, @Nullable Object value);
    }
}

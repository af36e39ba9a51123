package org.fuzzyconstruction.internal.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The solution that a phase works on. Where the user's code throws, a method throws {@link ModelFailure}. */
public interface WorkingSolution {
    Object solution();

    /** The same object for all phases and restarts of one solver, and another for every other solver. */
    Object solverKey();

    /** The classes that declare a genuine variable, in the order of Timefold's default phases. */
    List<EntityClass> entityClasses();

    boolean isMovable(Object entity);

    /** Empty if it has no shadow variables. */
    List<@Nullable Object> shadowValues(Object entity);

    /** Stays equal when Timefold clones the solution: a planning id, else an entity's class, else the fact itself. */
    Object identityOf(Object entityOrFact);

    int hardLevelCount();

    /** Whether the {@code initializingScoreTrend} promises that assigning a variable never raises the score. */
    boolean isScoreOnlyDown();

    /** Calculates the score. */
    ScoreLevels score();

    /** The score that was calculated last, by the plugin or by Timefold. */
    ScoreLevels lastScore();

    /** As Timefold writes it. */
    String lastScoreText();

    /** Rebuilds the score calculator and the shadow variables, which an exception may have left half updated. */
    void rebuild();

    /** A planning entity class and its instances, those of its subclasses too. */
    interface EntityClass {
        Class<?> type();

        List<Object> entities();

        /** The variables, inherited ones too, that are neither lists nor chained. */
        List<Variable> basicVariables();

        /** The names of the list and chained variables. */
        List<String> sequenceVariables();

        boolean hasDifficultyComparator();

        /** By the difficulty comparator, or else as listed. */
        List<Object> hardestFirst();
    }

    /** A basic planning variable. A subclass that inherits it has an equal one. */
    interface Variable {
        String name();

        Class<?> type();

        boolean allowsUnassigned();

        /** Whether all entities have the same range. */
        boolean hasSharedRange();

        /** Without null. A view, so a vast range costs nothing until it is read. */
        List<Object> range(Object entity);

        /** By the strength comparator, or else as given. */
        List<Object> weakestFirst(List<Object> values);

        @Nullable
        Object get(Object entity);

        /** Tells the score director, and brings shadow variables up to date. */
        void set(Object entity, @Nullable Object value);
    }
}

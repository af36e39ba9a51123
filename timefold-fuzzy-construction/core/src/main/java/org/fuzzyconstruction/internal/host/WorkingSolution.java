package org.fuzzyconstruction.internal.host;

import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.internal.host.stream.Streams;
import org.jspecify.annotations.Nullable;

/** The solution that a phase works on. Where the user's code throws, a method throws {@link ModelFailure}. */
public interface WorkingSolution {
    Object solution();

    /** The same object for all phases and restarts of one solver, and another for every other solver. */
    Object solverKey();

    /** The classes that declare a genuine variable, in the order of Timefold's default phases. */
    List<EntityClass> entityClasses();

    /** Void if the model has no list variable. */
    Lists lists();

    /** A planning clone with a score director of its own, to be {@linkplain #close closed} after use. */
    WorkingSolution copy();

    void close();

    boolean isMovable(Object entity);

    /** None for a fact. */
    List<Property> shadowsOf(Object entityOrFact);

    /** Empty for a score calculator, or where Timefold's internals do not show them. */
    Optional<Streams> streams();

    /** Stays equal when Timefold clones the solution: a planning id, else an entity's class, else the fact itself. */
    Object identityOf(Object entityOrFact);

    int hardLevelCount();

    /** Beyond this, on either side of zero, a level of the score overflows. */
    double largestLevel();

    /** Whether the {@code initializingScoreTrend} promises that assigning a variable never raises the score. */
    boolean isScoreOnlyDown();

    /** Calculates the whole score. */
    ScoreLevels score();

    /** The score that was calculated last, by the plugin or by Timefold. */
    ScoreLevels lastScore();

    /** How many scores Timefold has counted in this solve. */
    long calculationCount();

    /** As Timefold writes it. */
    String lastScoreText();

    /** Shows Timefold the staged lists, and gives it all its constraints back after scores of a {@linkplain Streams#part part}. A phase must end with this. */
    void release();

    /** Rebuilds the score calculator and the shadow variables, which an exception may have left half updated. */
    void rebuild();

    /** A planning entity class and its instances, those of its subclasses too. */
    interface EntityClass {
        Class<?> type();

        List<Object> entities();

        /** The variables, inherited ones too, that are neither lists nor chained. */
        List<Variable> basicVariables();

        boolean hasListVariable();

        /** Their names. */
        List<String> chainedVariables();

        boolean hasDifficultyComparator();

        /** By the difficulty comparator, or else as listed. */
        List<Object> hardestFirst();
    }

    /** A planning variable or a shadow variable, as a field. It holds nothing of a solution, and serves for a clone too. */
    interface Property {
        String name();

        Class<?> type();

        /** The basic variable that it is the inverse relation of. */
        Optional<Property> inverseOf();

        /** The paths that a shadow with a supplier declares. None for any other. */
        List<String> declaredSources();

        @Nullable
        Object get(Object entity);

        /** Tells nobody, so it is not for the working solution. */
        void setQuietly(Object entity, @Nullable Object value);
    }

    /** A basic planning variable. A subclass that inherits it has an equal one. */
    interface Variable {
        String name();

        Property property();

        @Nullable
        Object get(Object entity);

        Class<?> type();

        boolean allowsUnassigned();

        /** Whether all entities have the same range. */
        boolean hasSharedRange();

        /** Without null. A view, so a vast range costs nothing until it is read. */
        List<Object> range(Object entity);

        boolean hasStrengthComparator();

        /** By the strength comparator, or else as given. */
        List<Object> weakestFirst(List<Object> values);

        /** Tells the score director, and brings shadow variables up to date. */
        void set(Object entity, @Nullable Object value);
    }
}

package org.fuzzyconstruction;

import java.util.Collection;
import java.util.List;

/**
 * Describes a problem as a graph, so that a pass runs on arrays instead of asking for the score. It need not be
 * complete: the score has the last word, and what it finds broken is repaired.
 *
 * <p>One instance may serve several solvers at once, so keep no state in it. To be named in XML, the class needs a
 * public constructor without arguments.
 *
 * @param <Solution_> the planning solution
 * @param <Entity_> the planning entity
 * @param <Value_> the type of the planning variable that plays the period
 */
public interface ConflictModel<Solution_, Entity_, Value_> {
    /** The entities that this model describes, pinned ones too. Their order breaks ties. */
    List<Entity_> entities(Solution_ solution);

    /** Reports each pair of entities that may not have the same value. */
    void conflicts(Solution_ solution, Conflicts<Entity_> conflicts);

    /** What the LE criterion sorts by, and what counts against a {@link #capacity}. Zero or more. */
    default int size(Entity_ entity) {
        return 1;
    }

    /**
     * The soft cost, per unit of weight, of two conflicting entities that have these different values. Zero or more,
     * and the same in either order.
     */
    default int pairCost(Solution_ solution, Value_ a, Value_ b) {
        return 0;
    }

    /** The soft cost of the entity having this value, wherever the others stand. Zero or more. */
    default int valueCost(Solution_ solution, Entity_ entity, Value_ value) {
        return 0;
    }

    /** Whether the entity may take this value of its range, wherever the others stand. */
    default boolean allows(Entity_ entity, Value_ value) {
        return true;
    }

    /** The most that the sizes of the entities with this value may add up to. */
    default long capacity(Solution_ solution, Value_ value) {
        return Long.MAX_VALUE;
    }

    /** Reports the hard rules among entities, other than conflicts. */
    default void relations(Solution_ solution, Relations<Entity_, Value_> relations) {}

    /**
     * Receives the conflicts of a solution.
     *
     * @param <Entity_> the planning entity
     */
    @FunctionalInterface
    interface Conflicts<Entity_> {
        /** The weight is 1 or more, such as the number of shared students. Weights of a repeated pair add up. */
        void add(Entity_ a, Entity_ b, int weight);
    }

    /**
     * Receives the hard rules among the entities of a solution. A rule may be given twice.
     *
     * @param <Entity_> the planning entity
     * @param <Value_> the type of the planning variable that plays the period
     */
    interface Relations<Entity_, Value_> {
        /** They have the same value. */
        void together(Entity_ a, Entity_ b);

        /** They have different values. Unlike in a conflict, their distance costs nothing. */
        void apart(Entity_ a, Entity_ b);

        /** The first has a value that stands further on in the value range than that of the second. */
        void after(Entity_ later, Entity_ earlier);

        /** No more than so many of these entities have a value within any one of these sets, such as days. */
        void atMost(int count, Collection<Entity_> entities, List<? extends Collection<Value_>> valueSets);
    }
}

package org.fuzzyconstruction;

/**
 * Your own measure of how hard an entity is to place. Name the class in the ordering, as in
 * {@code SD+com.example.Seniority}. It needs a public constructor without arguments, and should keep no state.
 *
 * @param <Solution_> the planning solution
 * @param <Entity_> the planning entity, or the element of a list variable
 */
@FunctionalInterface
public interface Criterion<Solution_, Entity_> {
    /** Zero or more, and larger for a harder entity. Asked once a phase; the largest value counts as 1. */
    double measure(Solution_ solution, Entity_ entity);
}

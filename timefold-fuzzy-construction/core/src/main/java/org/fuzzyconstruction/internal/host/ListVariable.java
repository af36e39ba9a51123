package org.fuzzyconstruction.internal.host;

import java.util.List;
import java.util.Optional;

/** A planning list variable. Timefold allows a model only one. */
public interface ListVariable {
    String name();

    /** The entities that have it. */
    List<Object> owners();

    /** All that any list may hold, in the order of the value range. */
    List<Object> elements();

    /** The order in which Timefold's default construction takes them. */
    List<Object> inTurn(List<Object> elements);

    boolean allowsUnassigned();

    /** Empty if all owners share one. */
    Optional<List<Object>> ownRangeOf(Object owner);

    /** Not a copy. Nobody is told of a change to it. */
    List<Object> get(Object owner);

    /** How many elements at the start of its list must stay. */
    int pinnedCount(Object owner);

    /**
     * Makes the changes as one, tells the score director, and brings shadow variables up to date.
     *
     * @param splices one for each list at most
     * @param leaving the elements that are then in no list
     * @param arriving those that were in none
     */
    void change(List<Splice> splices, List<Object> leaving, List<Object> arriving);

    /** These elements take the place of a stretch of a list. */
    record Splice(Object owner, int from, int to, List<Object> elements) {}
}

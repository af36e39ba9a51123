package org.fuzzyconstruction;

import java.time.Duration;
import java.util.List;

/** What one run of the construction phase did. The elements of a list variable count as entities. */
public interface ConstructionReport {
    /** The ordering's name, such as {@code SD+LE}. */
    String ordering();

    /**
     * The cut points used, as the {@code cutPoints} property takes them; empty for a single criterion. After a grid
     * search, they give the same result without a search. After an adaptive search, they are only where it started.
     */
    String cutPoints();

    /** The passes made, dropped ones included. */
    long passes();

    /** The movable entities that are known to have a valid slot. */
    int placed();

    /** The entities that greedy placement left to rescheduling in the best pass. */
    int skipped();

    /** The iterations of the rescheduling procedure in the best pass. */
    int reschedulingIterations();

    /**
     * The working solution's entities that got no valid slot: unassigned, or else given their least bad values. If the solution is
     * infeasible and there was no time to find those, all that are movable.
     */
    List<Object> unplacedEntities();

    /** The time spent on passes, without reading the model and writing the result. */
    Duration passTime();
}

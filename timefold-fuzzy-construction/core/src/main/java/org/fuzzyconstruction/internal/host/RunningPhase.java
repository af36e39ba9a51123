package org.fuzzyconstruction.internal.host;

import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/**
 * The solver, as a phase command sees it. Timefold's API tells a command only whether to stop. The defaults are for when
 * its internals do not give the rest.
 */
public interface RunningPhase {
    boolean isTerminated();

    /** The one that the solver's terminations go by, which its configuration can set. */
    default InstantSource clock() {
        return InstantSource.system();
    }

    /** What is left, now, of those that later phases must share. */
    default Limits solverLimits() {
        return Limits.NONE;
    }

    /** What is left, now, of those in the phase's own termination. */
    default Limits ownLimits() {
        return Limits.NONE;
    }

    default Neighbours neighbours() {
        return new Neighbours(false, false, Optional.empty(), true);
    }

    /** From the solver's own random numbers. */
    default long drawSeed() {
        return 0;
    }

    /** Its place among the solver's phases. */
    default int index() {
        return 0;
    }

    /** What the solver would do if this phase ended now. */
    default Sequel sequel() {
        return Sequel.NEXT_PHASE;
    }

    /** What has passed of an unimproved limit. */
    default double secondsSinceGain() {
        return 0;
    }

    /** Is equal for all phases from one start of the solver to the next. */
    default Object runKey() {
        return List.of();
    }

    /** Whether a {@code ProblemChange} has started the phases again. */
    default boolean isRestart() {
        return false;
    }

    /** Shows the solver the working solution. If it is the best so far, the user's listeners get it. */
    default void publish() {}

    /** Adds to the solver's count, for its terminations and its statistics. */
    default void countMoves(String kind, long count) {}

    /**
     * The phases before and after this one.
     *
     * @param localSearch the own limits of the last local search, if one follows
     * @param changesFreely false if local search follows, and has no move that gives one entity any value
     */
    record Neighbours(boolean followsHeuristic, boolean isLast, Optional<Limits> localSearch, boolean changesFreely) {}

    enum Sequel {
        NEXT_PHASE,
        /** A {@code ProblemChange} is queued. */
        RESTART,
        END
    }
}

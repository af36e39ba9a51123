package org.fuzzyconstruction.internal.costs;

import java.util.Optional;

/** What some constraints cost on one level of the score. It is data that threads share, and each keeps a {@link Tally}. */
public sealed interface CostTerm permits SingleTerm, PairTerm, GroupTerm, PresenceTerm {
    int level();

    /** The same on a given level, with each cost multiplied. */
    CostTerm weighted(int otherLevel, long factor);

    /** How many numbers it holds, give or take. */
    long size();

    /** What the user's code has thrown on one of its questions. */
    default Optional<Throwable> failure() {
        return Optional.empty();
    }

    /** A term's running state. It starts with every entity unassigned. */
    interface Tally {
        /** Follows one entity, while all others stand still. Returns what that adds to the cost. */
        long step(int entity, int[] from, int[] to);

        /** Whether a step looks at where the others stand. */
        default boolean readsPositions() {
            return false;
        }

        /** Whether its cost is never less than at the start. A move can then gain no more than it has. */
        boolean onlyPenalises();

        /** After the last step of a move. Returns what it has put off adding, or less than that while it {@link #hasQuestions}. */
        default long settle() {
            return 0;
        }

        default boolean hasQuestions() {
            return false;
        }

        /** Puts one to the user's code. Returns what the answer adds, which is never negative. */
        default long askNext() {
            return 0;
        }

        /** Ends a move, and keeps its steps or else takes them back. */
        default void end(boolean isAccepted) {}
    }
}

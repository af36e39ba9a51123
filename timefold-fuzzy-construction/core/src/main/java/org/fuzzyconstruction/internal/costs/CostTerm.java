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
}

package org.fuzzyconstruction.internal.costs;

import java.util.stream.IntStream;

/** A term's running state. It starts with every entity unassigned. A class, since the inner loop calls an interface more slowly. */
abstract class Tally {
    /** A bit for each axis that plays a part. */
    final long axes;
    /** Whether its cost is never less than at the start. A move can then gain no more than it has. */
    final boolean onlyPenalises;

    Tally(IntStream axes, boolean onlyPenalises) {
        this.axes = axes.mapToLong(axis -> 1L << axis).reduce(0, (some, more) -> some | more);
        this.onlyPenalises = onlyPenalises;
    }

    /** What the move adds to the cost. While it {@link #hasQuestions}, that is only the least that it may add. */
    abstract long price(Movers move);

    boolean hasQuestions() {
        return false;
    }

    /** Settles one. Returns what the answer adds. */
    long askNext() {
        return 0;
    }

    /** Keeps the move that it has priced, or else takes it back. */
    void end(boolean isAccepted) {}
}

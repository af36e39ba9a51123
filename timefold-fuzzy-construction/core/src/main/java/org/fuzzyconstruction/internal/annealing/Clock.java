package org.fuzzyconstruction.internal.annealing;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Stopwatch;

/**
 * What annealing may spend, and how much of that has gone: nanoseconds, or else moves.
 *
 * @param reading gives what is spent after so many moves
 */
public record Clock(long limit, boolean isTimed, LongUnaryOperator reading) {
    /** Of the solver's limit, where another phase follows. Its moves may be better than ours. */
    private static final double SHARE_IF_FOLLOWED = 0.9;

    /** The last cycle must be cold before the solver ends the phase. */
    private static final double SHARE_IF_ALONE = 0.98;

    private static final double DEFAULT_SECONDS = 10;
    private static final long DEFAULT_MOVES = 500_000;
    private static final long MOMENT_NANOS = 100_000_000;
    private static final long MOMENT_MOVES = 1000;

    /** Starts now. */
    public static Clock ofSeconds(Stopwatch ofPhase, double seconds) {
        var watch = ofPhase.lap();
        return new Clock((long) (seconds * 1e9), true, moves -> watch.nanos());
    }

    public static Clock ofMoves(long limit) {
        return new Clock(limit, false, moves -> moves);
    }

    /** Annealing's part of what the terminations still allow. */
    public static Limits limitsOf(RunningPhase phase, double secondsLimit) {
        return phase.solverLimits()
                .share(phase.neighbours().isLast() ? SHARE_IF_ALONE : SHARE_IF_FOLLOWED)
                .or(phase.ownLimits().share(SHARE_IF_ALONE))
                .or(Limits.ofSeconds(secondsLimit));
    }

    /** A move takes one score calculation at most, so it serves to count those too. */
    public static Clock fittedTo(Stopwatch ofPhase, Limits limits, Optional<Limits> localSearch) {
        if (limits.isCounted()) {
            return ofMoves((long) Math.min(limits.moves(), limits.calculations()));
        }
        if (Double.isFinite(limits.secondsToPlanFor())) {
            return ofSeconds(ofPhase, limits.seconds());
        }
        var later = localSearch.orElse(Limits.NONE);
        if (limits.countsSteps() || later.countsSteps() || later.isCounted()) {
            return ofMoves(DEFAULT_MOVES);
        }
        boolean runsUntilStopped = localSearch.filter(Limits.NONE::equals).isPresent();
        return ofSeconds(ofPhase, runsUntilStopped ? Double.POSITIVE_INFINITY : DEFAULT_SECONDS);
    }

    /** As long as a user will hardly notice. */
    public long moment() {
        return isTimed ? MOMENT_NANOS : MOMENT_MOVES;
    }

    long after(long moves) {
        return reading.applyAsLong(moves);
    }
}

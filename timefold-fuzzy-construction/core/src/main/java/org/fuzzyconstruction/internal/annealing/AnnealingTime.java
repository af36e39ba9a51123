package org.fuzzyconstruction.internal.annealing;

import java.util.Optional;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Stopwatch;

/** Annealing's part of what the terminations still allow. */
public final class AnnealingTime {
    /** Of the solver's limit, where another phase follows. Its moves may be better than ours. */
    private static final double SHARE_IF_FOLLOWED = 0.9;

    /** The last cycle must be cold before the solver ends the phase. */
    private static final double SHARE_IF_ALONE = 0.98;

    private final RunningPhase phase;
    private final Limits limits;
    private final Amount total;
    private final Budget budget;

    /** @param secondsLimit infinite for none */
    public AnnealingTime(RunningPhase phase, double secondsLimit) {
        this.phase = phase;
        limits = phase.solverLimits()
                .share(phase.neighbours().isLast() ? SHARE_IF_ALONE : SHARE_IF_FOLLOWED)
                .or(phase.ownLimits().share(SHARE_IF_ALONE))
                .or(Limits.ofSeconds(secondsLimit));
        total = totalOf(limits, phase.neighbours().localSearch());
        var watch = new Stopwatch(phase.clock());
        boolean isTimed = Double.isInfinite(total.steps());
        // A run by count plans with no time, but still ends at one.
        boolean mayBeLate = !isTimed && Double.isFinite(limits.seconds());
        budget = new Budget(
                watch,
                () -> phase.isTerminated() || (mayBeLate && watch.seconds() >= limits.seconds()),
                total,
                isTimed
                        ? Budget.Unit.NANOSECONDS
                        : Double.isFinite(limits.calculations()) ? Budget.Unit.CALCULATIONS : Budget.Unit.MOVES);
    }

    /** A move takes one score calculation at most, so it serves to count those too. */
    private static Amount totalOf(Limits limits, Optional<Limits> localSearch) {
        if (limits.isCounted()) {
            return Amount.ofSteps(Math.floor(Math.min(limits.moves(), limits.calculations())));
        }
        if (limits.isTimed() || limits.leastSeconds() > 0) {
            return Amount.ofSeconds(limits.seconds());
        }
        var later = localSearch.orElse(Limits.NONE);
        if (limits.countsSteps() || later.countsSteps() || later.isCounted()) {
            return Amount.ofSteps(Budget.BY_DEFAULT.steps());
        }
        return localSearch.filter(Limits::isEndless).isPresent()
                ? Amount.ENDLESS
                : Amount.ofSeconds(Budget.BY_DEFAULT.seconds());
    }

    public Budget budget() {
        return budget;
    }

    /** A reading of the budget, as are the next two. */
    long end() {
        return budget.inUnits(total);
    }

    /** When the solver is most likely to stop, so that a round should end just before. */
    long aim() {
        return budget.isTimed() && limits.leastSeconds() > 0
                ? Math.min(end(), budget.inUnits(Amount.ofSeconds(limits.leastSeconds())))
                : end();
    }

    /** Half of the time until an unimproved limit, because local search needs the rest to find a gain of its own. */
    long longestRound() {
        double seconds = phase.solverLimits().unimprovedSeconds() / 2;
        var spent = budget.spent();
        double stepsPerSecond = spent.steps() / Math.max(spent.seconds(), Double.MIN_NORMAL);
        return Double.isInfinite(seconds)
                ? Long.MAX_VALUE
                : budget.inUnits(new Amount(seconds, Math.max(Budget.MOMENT.steps(), seconds * stepsPerSecond)));
    }

    /** As the last phase it has nobody to hand over to, and uses any time that the user has named. */
    boolean mayEndEarly() {
        return !phase.neighbours().isLast() || limits.isEndless();
    }
}

package org.fuzzyconstruction.internal.annealing;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/**
 * Shares the budget among the levels of the score. A round has a cycle for each level that needs one, hardest first. Each
 * round ends cold and is several times as long as all before it. So there is a result at once, a good one at any stop, and
 * the last round still has most of the time.
 */
final class Schedule {
    private static final double GROWTH = 5;
    private static final double GROWTH_WHEN_EXHAUSTED = 1.5;

    /** Of what is left of the round, for a level that has softer ones to follow. */
    private static final double WHILE_HOPEFUL = 0.85;

    private static final double WHILE_STUCK = 0.5;

    private static final double COOL = 0.5;

    private final long limit;
    private final long invested;
    private final IntPredicate hasRewards;
    private final LongSupplier longestRound;
    private double plannedEnd;
    private long roundEnd;
    private boolean isCutShort;
    private int level;
    private ScoreLevels atRoundStart;
    private int firstHopefulLevel;
    private int firstUnexploredLevel;
    private boolean hasComeBack;

    /** The levels on which a cycle has had the time to try every value. */
    private final BitSet explored = new BitSet();

    /**
     * A round has gained nothing and cooled to the very score that it began with. A longer one would do the same, and the
     * way on may lead through a penalty that a level is rid of. So rounds stay short, and heat every level.
     */
    private boolean isExhausted;

    /**
     * @param limit the reading of the budget at which the last round ends
     * @param firstEnd that of the first round; each later one ends a whole number of growths after it
     * @param hasRewards whether a level can rise above zero
     * @param invested what annealing spent on this solution before a problem change. A shorter cycle could not rebuild
     *     what it melts, and starts cool
     * @param longestRound what a round that starts now may take. If one that this cuts short gains nothing, it is the last
     */
    Schedule(
            long limit,
            double firstEnd,
            ScoreLevels start,
            IntPredicate hasRewards,
            long invested,
            LongSupplier longestRound) {
        this.hasRewards = hasRewards;
        this.limit = limit;
        this.invested = invested;
        this.longestRound = longestRound;
        atRoundStart = start;
        firstUnexploredLevel = start.count();
        plannedEnd = firstEnd;
        setRoundEnd(0);
    }

    /** The end of a first round that is no longer than this, and grows into a round that ends at the aim. */
    static double firstEnd(long longest, long aim) {
        double end = (double) aim;
        while (end > (double) longest) {
            end /= GROWTH;
        }
        return end;
    }

    /** Whether the level has nothing left to gain. */
    boolean isSettled(ScoreLevels score, int level) {
        return level < score.hardCount() ? score.at(level) >= 0 : score.at(level) == 0 && !hasRewards.test(level);
    }

    private boolean willSettleAtZero(ScoreLevels score, int level) {
        return score.at(level) < 0 && (level < score.hardCount() || !hasRewards.test(level));
    }

    /** Empty when it is over. */
    Optional<Cycle> next(ScoreLevels best, long now) {
        while (true) {
            if (level < best.count() && now < roundEnd) {
                int own = level++;
                long length = (long) (share(best, own) * (double) (roundEnd - now));
                if (length > 0) {
                    return Optional.of(cycle(best, own, now, length));
                }
            } else if (roundEnd < limit && (!isCutShort || best.beats(atRoundStart))) {
                startRound(best, now);
            } else {
                return Optional.empty();
            }
        }
    }

    /** The pull of the softer levels can keep a hard one broken, so they have no say once it has resisted a thorough cycle. */
    private Cycle cycle(ScoreLevels best, int own, long now, long length) {
        boolean endsOnceSettled = own < best.count() - 1 && !isExhausted && willSettleAtZero(best, own);
        boolean resists = endsOnceSettled && own < best.hardCount() && explored.get(own);
        return new Cycle(own, now + length, endsOnceSettled, length < invested ? COOL : 1, !resists);
    }

    /**
     * Hears how the last cycle went.
     *
     * @param wasThorough whether it had the time to try every value
     * @param cameBack whether it started hot, and cooled to the score that it began with
     */
    void ended(boolean wasThorough, boolean cameBack) {
        hasComeBack = wasThorough && cameBack;
        if (wasThorough) {
            explored.set(level - 1);
        } else {
            firstUnexploredLevel = Math.min(firstUnexploredLevel, level - 1);
        }
    }

    private double share(ScoreLevels best, int own) {
        int levelsLeft = best.count() - own;
        if (levelsLeft == 1 || isExhausted) {
            return 1.0 / levelsLeft;
        }
        if (isSettled(best, own)) {
            return 0;
        }
        boolean isLastToGain = IntStream.range(own + 1, best.count()).allMatch(softer -> isSettled(best, softer));
        return isLastToGain ? 1 : own < firstHopefulLevel ? WHILE_STUCK : WHILE_HOPEFUL;
    }

    private void startRound(ScoreLevels best, long now) {
        int firstGain = atRoundStart.firstDifference(best);
        firstHopefulLevel = Math.min(firstGain, firstUnexploredLevel);
        firstUnexploredLevel = best.count();
        isExhausted |= hasComeBack && firstGain == best.count();
        plannedEnd *= isExhausted ? GROWTH_WHEN_EXHAUSTED : GROWTH;
        setRoundEnd(now);
        atRoundStart = best;
        hasComeBack = false;
        level = 0;
    }

    private void setRoundEnd(long now) {
        // Rounding must not leave a sliver for one more round.
        long planned = plannedEnd > 0.999 * (double) limit ? limit : (long) plannedEnd;
        long longest = longestRound.getAsLong();
        isCutShort = planned - now > longest;
        roundEnd = isCutShort ? now + longest : planned;
    }
}

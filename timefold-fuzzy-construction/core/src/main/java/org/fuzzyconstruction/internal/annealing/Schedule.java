package org.fuzzyconstruction.internal.annealing;

import java.util.Optional;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/**
 * Shares the clock among the levels of the score. A round has a cycle for each level that needs one, hardest first. Short
 * rounds come first, and show where the time of the last is best spent.
 */
final class Schedule {
    /** As a share of the clock. */
    private static final double FIRST_ROUND = 0.01;

    private static final double GROWTH = 3;
    /** A round that would end later than this takes all that is left. */
    private static final double LAST_SHORT_ROUND = 0.1;

    private static final double GROWTH_WHEN_EXHAUSTED = 1.5;

    /** Of what is left of the round, for a level that has softer ones to follow. */
    private static final double WHILE_GAINING = 0.85;

    private static final double WHILE_STUCK = 0.5;

    private final Clock clock;
    private double roundEnd = FIRST_ROUND;
    private int level;
    private ScoreLevels atRoundStart;
    private int firstGainingLevel;
    private boolean hasComeBack;

    /**
     * A round has gained nothing and cooled to the very score that it began with. A longer one would do the same, and the
     * way on may lead through a penalty that a level is rid of. So rounds stay short, and heat every level.
     */
    private boolean isExhausted;

    Schedule(Clock clock, ScoreLevels start) {
        this.clock = clock;
        atRoundStart = start;
    }

    /** Whether the level has no penalty left. */
    static boolean isSettled(ScoreLevels score, int level) {
        return level < score.hardCount() ? score.at(level) >= 0 : score.at(level) == 0;
    }

    /** Empty when the clock has run out. */
    Optional<Cycle> next(ScoreLevels best, long now) {
        while (true) {
            long left = (long) (roundEnd * (double) clock.limit()) - now;
            if (level < best.count() && left > 0) {
                int own = level++;
                long length = (long) (share(best, own) * (double) left);
                if (length > 0) {
                    return Optional.of(new Cycle(own, now + length, level < best.count() && !isExhausted));
                }
            } else if (roundEnd < 1) {
                startRound(best);
            } else {
                return Optional.empty();
            }
        }
    }

    /** Hears whether the last cycle has roamed and come back to the score that it began with. */
    void ended(boolean cameBack) {
        hasComeBack = cameBack;
    }

    private double share(ScoreLevels best, int own) {
        int levelsLeft = best.count() - own;
        if (levelsLeft == 1 || isExhausted) {
            return 1.0 / levelsLeft;
        }
        return isSettled(best, own) ? 0 : own < firstGainingLevel ? WHILE_STUCK : WHILE_GAINING;
    }

    private void startRound(ScoreLevels best) {
        firstGainingLevel = atRoundStart.firstDifference(best);
        isExhausted |= hasComeBack && firstGainingLevel == best.count();
        roundEnd *= isExhausted ? GROWTH_WHEN_EXHAUSTED : GROWTH;
        roundEnd = roundEnd > (isExhausted ? 1 : LAST_SHORT_ROUND) ? 1 : roundEnd;
        atRoundStart = best;
        hasComeBack = false;
        level = 0;
    }
}

package org.fuzzyconstruction.internal.annealing;

import java.util.BitSet;
import java.util.Optional;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.jspecify.annotations.Nullable;

/**
 * Shares the clock among the levels of the score. A round has a cycle for each level that needs one, hardest first. Short
 * rounds come first, and show where the time of the last is best spent.
 */
final class Schedule {
    /** As shares of the clock. */
    private static final double[] ROUND_ENDS = {0.01, 0.03, 0.08, 1};

    /** Of what is left of the round, for a level that has softer ones to follow. */
    private static final double WHILE_GAINING = 0.85;

    private static final double WHILE_STUCK = 0.5;
    /** When a whole round has gained nothing, the way on may lead through a penalty that a level is rid of. */
    private static final double WHILE_SETTLED = 0.1;

    private final Clock clock;
    private final BitSet stuck = new BitSet();
    private int round;
    private int level;
    private @Nullable ScoreLevels atRoundStart;
    private boolean wasFruitless;

    Schedule(Clock clock) {
        this.clock = clock;
    }

    /** Whether the level has no penalty left. */
    static boolean isSettled(ScoreLevels score, int level) {
        return level < score.hardCount() ? score.at(level) >= 0 : score.at(level) == 0;
    }

    /** Empty when the clock has run out. */
    Optional<Cycle> next(ScoreLevels best, long now) {
        while (round < ROUND_ENDS.length) {
            long left = (long) (ROUND_ENDS[round] * (double) clock.limit()) - now;
            if (level == best.count() || left <= 0) {
                endRound(best);
                continue;
            }
            atRoundStart = atRoundStart == null ? best : atRoundStart;
            int own = level++;
            boolean isLast = level == best.count();
            boolean isSettled = isSettled(best, own);
            double share = isLast
                    ? 1
                    : !isSettled ? stuck.get(own) ? WHILE_STUCK : WHILE_GAINING : wasFruitless ? WHILE_SETTLED : 0;
            if (share > 0) {
                return Optional.of(new Cycle(own, now + (long) (share * (double) left), !isLast && !isSettled));
            }
        }
        return Optional.empty();
    }

    private void endRound(ScoreLevels best) {
        if (atRoundStart != null) {
            int gained = atRoundStart.firstDifference(best);
            stuck.clear();
            stuck.set(0, gained);
            wasFruitless = gained == best.count();
        }
        atRoundStart = null;
        level = 0;
        round++;
    }
}

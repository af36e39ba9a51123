package org.fuzzyconstruction.internal.annealing;

import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/** One walk's running cost on the constraints that stay with Timefold. It makes moves in the working solution. */
final class RestAccount {
    /** Of the gains that the rest offers on a soft level, the share that a move is given credit for before it is asked. */
    private static final double EXPECTED_SHARE = 0.8;

    private static final double ADAPTATION = 0.02;
    private static final int UNSCREENED_MOVES = 500;

    private final Scorer scorer;
    private final SplitScore.Rest rest;
    private final SearchState state;
    private final ScoreLevels start;
    /** For each choice that a move changes. */
    private final double[] expectedGains;

    private ScoreLevels score;
    private ScoreLevels tried;
    private ScoreLevels best;
    private long asked;

    RestAccount(Scorer scorer, SplitScore.Rest rest, SearchState state) {
        this.scorer = scorer;
        this.rest = rest;
        this.state = state;
        start = rest.score().get();
        score = start;
        tried = start;
        best = start;
        expectedGains = new double[start.count()];
    }

    /** On a hard level that is a bound. On a soft one it is an estimate, since a bound would rule out nothing. */
    double mostGain(int level, ItemMove move) {
        if (!rest.levels().get(level)) {
            return 0;
        }
        double bound = rest.rewardingLevels().get(level) ? Double.POSITIVE_INFINITY : -score.at(level);
        return level < score.hardCount() || asked < UNSCREENED_MOVES
                ? bound
                : Math.min(bound, expectedGains[level] * move.size());
    }

    void make(ItemMove move) {
        for (int i = 0; i < move.size(); i++) {
            set(move.choice(i), move.value(i));
        }
        scorer.throwIfStopped();
        tried = rest.score().get();
        asked++;
        for (int level = score.hardCount(); level < expectedGains.length; level++) {
            double gain = -loss(level) / move.size();
            if (gain > 0) {
                double step = ADAPTATION * (gain > expectedGains[level] ? EXPECTED_SHARE : EXPECTED_SHARE - 1);
                expectedGains[level] = expectedGains[level] == 0 ? gain : expectedGains[level] * (1 + step);
            }
        }
    }

    private void set(int number, int value) {
        var choice = state.space().choice(number);
        for (var decision : choice.decisions()) {
            scorer.set(decision, choice.value(value));
        }
    }

    double loss(int level) {
        return score.lossTo(tried, level);
    }

    void accept() {
        score = tried;
    }

    void takeBack(ItemMove move) {
        for (int i = move.size() - 1; i >= 0; i--) {
            set(move.choice(i), state.valueOf(move.choice(i)));
        }
    }

    double lossSinceStart(int level) {
        return start.lossTo(score, level);
    }

    double lossSinceBest(int level) {
        return best.lossTo(score, level);
    }

    void noteBest() {
        best = score;
    }
}

package org.fuzzyconstruction.internal.annealing;

import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/** Timefold as an evaluator, for the constraints that stay with it. It makes moves in the working solution, on the solver's thread. */
final class TimefoldEvaluator implements Evaluator {
    /** Of the gains that it offers on a soft level, the share that a move is given credit for before it is asked. */
    private static final double EXPECTED_SHARE = 0.8;

    private static final double ADAPTATION = 0.02;
    private static final int UNSCREENED_MOVES = 500;
    private static final int MOVES_PER_TURN_BEHIND_TABLES = 4;

    private final SearchState state;
    private final Scorer scorer;
    private final SplitScore.Rest rest;
    private final boolean isBehindTables;
    private final ScoreLevels start;

    /** For each variable that a move changes. */
    private final double[] expectedGains;

    private ScoreLevels score;
    private ScoreLevels tried;
    private ScoreLevels best;
    private long asked;

    /** The solution must stand as the state does. */
    TimefoldEvaluator(SearchState state, Scorer scorer, SplitScore.Rest rest, boolean isBehindTables) {
        this.state = state;
        this.scorer = scorer;
        this.rest = rest;
        this.isBehindTables = isBehindTables;
        start = rest.score().get();
        score = start;
        tried = start;
        best = start;
        expectedGains = new double[start.count()];
    }

    /** On a hard level that is a bound. On a soft one it is an estimate, since a bound would rule out nothing. */
    @Override
    public double mostGain(int level, Move move) {
        if (!rest.levels().get(level)) {
            return 0;
        }
        double bound = rest.rewardingLevels().get(level) ? Double.POSITIVE_INFINITY : -score.at(level);
        return level < score.hardCount() || asked < UNSCREENED_MOVES
                ? bound
                : Math.min(bound, expectedGains[level] * move.size());
    }

    @Override
    public boolean propose(Move move, Cooling cooling) {
        for (int i = 0; i < move.size(); i++) {
            set(move.variable(i), move.value(i));
        }
        scorer.budget().check();
        tried = rest.score().get();
        asked++;
        for (int level = score.hardCount(); level < expectedGains.length; level++) {
            double gain = -score.lossTo(tried, level) / move.size();
            if (gain > 0) {
                double step = ADAPTATION * (gain > expectedGains[level] ? EXPECTED_SHARE : EXPECTED_SHARE - 1);
                expectedGains[level] = expectedGains[level] == 0 ? gain : expectedGains[level] * (1 + step);
            }
        }
        return true;
    }

    private void set(int variable, int value) {
        var numbering = state.space().numbering();
        var decision = numbering.decisions().get(variable);
        scorer.set(decision, numbering.axisOf(decision).valueOrNull(value));
    }

    @Override
    public double loss(int level, double limit) {
        return score.lossTo(tried, level);
    }

    @Override
    public void accept(Move move) {
        score = tried;
    }

    @Override
    public void reject(Move move) {
        for (int i = move.size() - 1; i >= 0; i--) {
            set(move.variable(i), state.valueOf(move.variable(i)));
        }
    }

    @Override
    public double cost(int level) {
        return start.lossTo(score, level);
    }

    @Override
    public double lossSinceBest(int level) {
        return best.lossTo(score, level);
    }

    @Override
    public void noteBest() {
        best = score;
    }

    @Override
    public int movesPerTurn() {
        return isBehindTables ? MOVES_PER_TURN_BEHIND_TABLES : 1;
    }
}

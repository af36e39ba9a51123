package org.fuzzyconstruction.internal.annealing;

import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/** Timefold as an evaluator, for the constraints that stay with it. It makes moves in the working solution, on the solver's thread. */
final class TimefoldEvaluator implements Evaluator {

    private static final int MOVES_PER_TURN_BEHIND_TABLES = 4;

    private final SearchState state;
    private final Scorer scorer;
    private final SplitScore.Rest rest;
    private final boolean isBehindTables;
    private final ScoreLevels start;

    private final ExpectedGains expected;

    private ScoreLevels score;
    private ScoreLevels tried;
    private ScoreLevels best;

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
        expected = new ExpectedGains(start.count(), start.hardCount());
    }

    /** Of the state. */
    ScoreLevels score() {
        return score;
    }

    /** Of the move that was proposed. */
    ScoreLevels tried() {
        return tried;
    }

    @Override
    public double mostGain(int level, Move move) {
        if (!rest.levels().get(level)) {
            return 0;
        }
        double bound = rest.rewardingLevels().get(level) ? Double.POSITIVE_INFINITY : -score.at(level);
        return expected.of(level, move.size(), bound);
    }

    @Override
    public boolean propose(Move move, Cooling cooling) {
        for (int i = 0; i < move.size(); i++) {
            set(move.variable(i), move.value(i));
        }
        scorer.budget().check();
        tried = rest.score().get();
        expected.noteAsked();
        for (int level = score.hardCount(); level < score.count(); level++) {
            expected.noteLoss(level, move.size(), score.lossTo(tried, level));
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

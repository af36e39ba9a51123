package org.fuzzyconstruction.internal.annealing;

import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.tables.Move;

/** Makes each move in the working solution, and asks Timefold. */
final class ScorePricing implements Pricing {
    private final Scorer scorer;
    private final SearchState state;
    private final Cycle cycle;
    private ScoreLevels score;
    private ScoreLevels tried;
    private ScoreLevels best;
    private int level;

    /** The solution must stand as the state does. */
    ScorePricing(Scorer scorer, SearchState state, Cycle cycle) {
        this.scorer = scorer;
        this.state = state;
        this.cycle = cycle;
        score = scorer.score();
        tried = score;
        best = score;
    }

    @Override
    public double price(Move move, Cooling cooling) {
        for (int i = 0; i < move.size(); i++) {
            set(move.choice(i), move.value(i));
        }
        tried = scorer.score();
        level = Math.min(score.firstDifference(tried), score.count() - 1);
        return score.lossTo(tried, level);
    }

    private void set(int number, int value) {
        var choice = state.space().choice(number);
        for (var decision : choice.decisions()) {
            scorer.set(decision, choice.value(value));
        }
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public void accept() {
        score = tried;
    }

    @Override
    public void reject(Move move) {
        for (int i = move.size() - 1; i >= 0; i--) {
            set(move.choice(i), state.valueOf(move.choice(i)));
        }
    }

    ScoreLevels score() {
        return score;
    }

    @Override
    public boolean isNewBest() {
        boolean isNew = score.beats(best);
        best = isNew ? score : best;
        return isNew;
    }

    @Override
    public boolean isDone() {
        return cycle.endsOnceSettled() && Schedule.isSettled(score, cycle.level());
    }

    @Override
    public int movesPerTurn() {
        return 1;
    }
}

package org.fuzzyconstruction.internal.annealing;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.lists.Plan;
import org.fuzzyconstruction.internal.lists.TrackRecord;

/** Timefold as the evaluator of a model with lists. It is spared the moves that the tables rule out, as far as those have proved right. */
final class ListEvaluator implements Evaluator {
    /** At first all moves that break a learnt rule are scored, in case the rule is wrong. Later it is one in so many. */
    private static final int REFUSALS_PER_CHECK = 256;

    private static final int MOVES_PER_TURN = 8;

    private final Plan plan;
    private final TimefoldEvaluator timefold;
    private final Cycle cycle;
    private final TrackRecord trackRecord;
    private final double[] estimate;
    private long refusals;
    private int ruledOutOn = NONE;

    ListEvaluator(Plan plan, TimefoldEvaluator timefold, Cycle cycle) {
        this.plan = plan;
        this.timefold = timefold;
        this.cycle = cycle;
        trackRecord = plan.tables().trackRecord();
        estimate = plan.estimate().loss();
    }

    @Override
    public boolean propose(Move move, Cooling cooling) {
        ruledOutOn = NONE;
        if (!move.isOnLists()) {
            return timefold.propose(move, cooling);
        }
        boolean breaksRules =
                cycle.level() >= plan.hardLevelCount() && (plan.estimate().breaksRules() || !plan.keepsTies());
        if (breaksRules && ++refusals > REFUSALS_PER_CHECK && refusals % REFUSALS_PER_CHECK != 0) {
            return false;
        }
        ruledOutOn = breaksRules ? NONE : levelThatRulesOut(cooling);
        if (ruledOutOn == NONE) {
            timefold.propose(move, cooling);
            compare();
        }
        return true;
    }

    private boolean isMending(int level) {
        return level >= cycle.level()
                && level < plan.hardLevelCount()
                && timefold.score().at(level) < 0;
    }

    /** The hardest on which the move is sure to lose too much, unless it might gain on a harder one. */
    private int levelThatRulesOut(Cooling cooling) {
        for (int level = 0; level < estimate.length; level++) {
            boolean isExact = trackRecord.isExact(level);
            if (isMending(level) || (!isExact && level >= Math.max(cycle.level(), plan.hardLevelCount()))) {
                return NONE;
            }
            if (isExact && estimate[level] != 0) {
                return estimate[level] - trackRecord.toleranceOn(level) > cooling.tolerance(level) ? level : NONE;
            }
        }
        return NONE;
    }

    private void compare() {
        var losses = new double[estimate.length];
        Arrays.setAll(losses, level -> timefold.loss(level, Double.POSITIVE_INFINITY));
        boolean isFeasible = timefold.tried().isFeasible();
        if (!plan.keepsTies()) {
            if (isFeasible) {
                plan.tables().ties().dissolve();
            }
        } else if (!plan.estimate().breaksRules()) {
            trackRecord.noteMove(estimate, losses);
        } else if (isFeasible) {
            trackRecord.noteFeasibleAgainstRules();
        }
    }

    @Override
    public double loss(int level, double limit) {
        if (ruledOutOn == NONE) {
            return timefold.loss(level, limit);
        }
        return level == ruledOutOn ? estimate[level] : 0;
    }

    @Override
    public void accept(Move move) {
        timefold.accept(move);
        plan.commit();
    }

    @Override
    public void reject(Move move) {
        timefold.reject(move);
        plan.undo();
    }

    @Override
    public double cost(int level) {
        return timefold.cost(level);
    }

    @Override
    public double lossSinceBest(int level) {
        return timefold.lossSinceBest(level);
    }

    @Override
    public void noteBest() {
        timefold.noteBest();
    }

    @Override
    public int movesPerTurn() {
        return trackRecord.isExact(cycle.level()) ? MOVES_PER_TURN : 1;
    }
}

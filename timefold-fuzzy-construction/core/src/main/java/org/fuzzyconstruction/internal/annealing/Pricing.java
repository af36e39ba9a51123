package org.fuzzyconstruction.internal.annealing;

import java.util.Arrays;
import java.util.List;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.conflicts.Term;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/**
 * Says what a move would lose, and keeps the running cost of one walk. It asks its evaluators in turn, the cheapest first, for as
 * long as the move can still be accepted.
 */
final class Pricing {
    private final Evaluator[] evaluators;
    private final Cycle cycle;
    private final ScoreLevels start;
    private final double largestLevel;
    private final double[] startCost;
    private final int judgedLevels;
    private final int movesPerTurn;
    private double[] bestCost;
    private int asked;
    private int level;
    private double loss;

    /**
     * @param start the score of the state that the evaluators stand at
     * @param largestLevel beyond which a level of that overflows
     */
    Pricing(List<Evaluator> cheapestFirst, Cycle cycle, ScoreLevels start, double largestLevel) {
        this.largestLevel = largestLevel;
        evaluators = cheapestFirst.toArray(Evaluator[]::new);
        this.cycle = cycle;
        this.start = start;
        judgedLevels = cycle.heedsSofter() ? start.count() : cycle.level() + 1;
        startCost = cost();
        bestCost = startCost;
        movesPerTurn =
                cheapestFirst.stream().mapToInt(Evaluator::movesPerTurn).min().orElseThrow();
    }

    /**
     * The loss on the hardest level that the move changes, or any amount above the cooling's tolerance once it is sure to be that.
     * Must be followed by {@link #accept} or {@link #reject}.
     */
    double price(Move move, Cooling cooling) {
        for (asked = 0; asked < evaluators.length; ) {
            if (asked > 0 && isRuledOut(move, cooling)) {
                return loss;
            }
            if (!evaluators[asked++].propose(move, cooling)) {
                level = cycle.level();
                return Term.FORBIDDEN;
            }
        }
        level = 0;
        loss = lossWithin(level, cooling.limit(level));
        while (loss == 0 && level + 1 < judgedLevels) {
            level++;
            loss = lossWithin(level, cooling.limit(level));
        }
        return loss;
    }

    /** Of those that have been asked. Only the last is given the limit, since a later one could make up for what an earlier loses. */
    private double lossWithin(int own, double limit) {
        double sum = 0;
        for (int i = 0; i < asked; i++) {
            sum += evaluators[i].loss(own, i == asked - 1 ? limit - sum : Double.POSITIVE_INFINITY);
        }
        return sum;
    }

    /** Whether it loses more than the remaining evaluators could make up for. Leaves the level at the one on which it does. */
    private boolean isRuledOut(Move move, Cooling cooling) {
        for (level = 0; level < judgedLevels; level++) {
            double gain = 0;
            for (int i = asked; i < evaluators.length; i++) {
                gain += evaluators[i].mostGain(level, move);
            }
            loss = lossWithin(level, cooling.limit(level) + gain);
            if (loss != 0 || gain > 0) {
                return loss - gain > cooling.tolerance(level);
            }
        }
        return false;
    }

    /**
     * Whether the move, which all evaluators have been asked about, has wrapped round or would take a level beyond half of its range.
     * The other half is for the moves that are tried from there.
     */
    boolean overflows() {
        for (int own = 0; own < start.count(); own++) {
            double lost = lossWithin(own, Double.POSITIVE_INFINITY);
            double before = lost == 0 ? 0 : scoreAt(own, cost(own));
            if (Math.abs(lost) > largestLevel
                    || Math.abs(before - lost) > Math.max(largestLevel / 2, Math.abs(before))) {
                return true;
            }
        }
        return false;
    }

    /** That of the last price. */
    int level() {
        return level;
    }

    void accept(Move move) {
        for (var evaluator : evaluators) {
            evaluator.accept(move);
        }
    }

    void reject(Move move) {
        for (int i = 0; i < asked; i++) {
            evaluators[i].reject(move);
        }
    }

    void beforeTurn(Cooling cooling) {
        for (var evaluator : evaluators) {
            evaluator.beforeTurn(cooling);
        }
    }

    int movesPerTurn() {
        return movesPerTurn;
    }

    /** Hardest level first. Only its changes mean anything. */
    double[] cost() {
        var cost = new double[start.count()];
        Arrays.setAll(cost, this::cost);
        return cost;
    }

    private double cost(int own) {
        double cost = 0;
        for (var evaluator : evaluators) {
            cost += evaluator.cost(own);
        }
        return cost;
    }

    /** On the cycle's level, counted from zero. A conflict model does that by itself, in its own units. */
    double penalty() {
        int own = cycle.level();
        return startCost[own] != 0 ? cost(own) : -scoreAt(own, cost(own));
    }

    /** By the score. */
    double penaltyOn(int own) {
        return -scoreAt(own, cost(own));
    }

    double[] startCost() {
        return startCost;
    }

    double[] bestCost() {
        return bestCost;
    }

    /** Whether the running cost is lower than on any earlier call, and than at the start. */
    boolean isNewBest() {
        double lost = 0;
        for (int own = 0; own < start.count() && lost == 0; own++) {
            for (var evaluator : evaluators) {
                lost += evaluator.lossSinceBest(own);
            }
        }
        if (lost < 0) {
            bestCost = cost();
            Arrays.stream(evaluators).forEach(Evaluator::noteBest);
        }
        return lost < 0;
    }

    /** Whether the cycle has nothing more to gain. */
    boolean isDone() {
        int own = cycle.level();
        return evaluators[0].isAtLeastCost()
                || (cycle.endsOnceSettled() && scoreAt(own, Math.min(cost(own), bestCost[own])) >= 0);
    }

    private double scoreAt(int own, double cost) {
        return start.at(own) - (cost - startCost[own]);
    }
}

package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import org.fuzzyconstruction.internal.costs.Hashes;
import org.fuzzyconstruction.internal.host.Scorer;

/** Asks Timefold what an insertion into the draft would cost, unless that is remembered. */
final class Answers {
    private final Plan plan;
    private final Scorer scorer;
    private final AnswerMemory memory;
    private double[] draftCost = {};
    private long version = NONE;

    Answers(Plan plan) {
        this.plan = plan;
        scorer = plan.scorer;
        memory = plan.tables().memory();
    }

    double[] costOf(int list, int[] group, int[] gaps, double[] estimate) {
        long key = Hashes.of(list, plan.sequence(list).hash());
        for (int member = 0; member < group.length; member++) {
            key = Hashes.of(key, (long) group[member] << Integer.SIZE | gaps[member]);
        }
        double[] cost = memory.recall(key);
        if (cost == null) {
            cost = ask(list, Stretches.insert(plan.get(list), group, gaps));
            memory.note(key, cost);
            plan.tables().trackRecord().noteInsertion(estimate, cost);
        }
        return cost;
    }

    private double[] ask(int list, int[] elements) {
        double[] without = draftCost();
        try {
            scorer.set(list, elements);
            double[] cost = costNow();
            Arrays.setAll(cost, level -> Costs.difference(cost[level], without[level]));
            return cost;
        } finally {
            scorer.set(list, plan.get(list));
        }
    }

    /** Counted from a score of zero. */
    double[] draftCost() {
        if (version != plan.version()) {
            draftCost = costNow();
            version = plan.version();
        }
        return draftCost;
    }

    private double[] costNow() {
        var score = scorer.score();
        var cost = new double[score.count()];
        Arrays.setAll(cost, level -> -score.at(level));
        return cost;
    }

    /** Changes the plan by an insertion that Timefold has priced, which saves asking for the cost of the result. */
    void insert(int list, int[] elements, double[] cost) {
        boolean isKnown = version == plan.version();
        plan.set(list, elements);
        if (isKnown) {
            Arrays.setAll(draftCost, level -> Costs.difference(draftCost[level], -cost[level]));
            version = plan.version();
        }
    }

    /** After a change that the plan does not know of. */
    void forget() {
        version = NONE;
    }
}

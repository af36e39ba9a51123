package org.fuzzyconstruction.internal.construction.search;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Comparator;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Construction;

/** An ordering, the pass that it gave, and what each item came to cost in that pass. */
record Candidate(Priorities priorities, Construction construction, double[] itemCosts) {
    static final Comparator<Candidate> BEST_FIRST =
            Comparator.comparing(Candidate::construction, Construction.BEST_FIRST);

    /** Reads the costs off the board that the pass has just left. An unplaced item counts as the dearest. */
    static Candidate of(Priorities priorities, Construction construction, Board board) {
        var costs = new double[board.itemCount()];
        double dearest = Double.MIN_NORMAL;
        for (int item = 0; item < costs.length; item++) {
            costs[item] = board.slotOf(item) == NONE ? Double.POSITIVE_INFINITY : board.costOf(item);
            dearest = Double.isFinite(costs[item]) ? Math.max(dearest, costs[item]) : dearest;
        }
        for (int item = 0; item < costs.length; item++) {
            costs[item] = Math.min(1, costs[item] / dearest);
        }
        return new Candidate(priorities, construction, costs);
    }
}

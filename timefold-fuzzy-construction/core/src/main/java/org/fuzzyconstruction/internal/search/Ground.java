package org.fuzzyconstruction.internal.search;

import java.util.function.Supplier;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.construction.Patience;
import org.fuzzyconstruction.internal.construction.Strategy;
import org.fuzzyconstruction.internal.graph.GraphBoard;
import org.fuzzyconstruction.internal.graph.GraphProblem;
import org.fuzzyconstruction.internal.ordering.Traits;

/**
 * What the passes of a search run on.
 *
 * @param newBoard is asked once for each thread
 * @param tieOrder see {@link Strategy}
 */
public record Ground(Supplier<Board> newBoard, Traits traits, int[] tieOrder, Patience patience) {
    /** With the paper's tie rule. */
    public static Ground of(GraphProblem problem, Traits traits) {
        return new Ground(
                () -> new GraphBoard(problem), traits, Strategy.lastOfEquals(problem.slotCount()), Patience.ENDLESS);
    }
}

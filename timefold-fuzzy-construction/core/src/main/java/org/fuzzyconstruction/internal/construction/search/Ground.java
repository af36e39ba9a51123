package org.fuzzyconstruction.internal.construction.search;

import java.util.function.Supplier;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Patience;
import org.fuzzyconstruction.internal.construction.pass.Strategy;
import org.fuzzyconstruction.internal.tables.GraphBoard;
import org.fuzzyconstruction.internal.tables.GraphProblem;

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

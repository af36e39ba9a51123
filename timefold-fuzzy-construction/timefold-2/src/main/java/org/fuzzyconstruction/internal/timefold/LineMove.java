package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;

/** The class that a move extends in Timefold 2.x. */
abstract class LineMove<Solution_> extends AbstractSelectorBasedMove<Solution_> {
    @Override
    public boolean isMoveDoable(ScoreDirector<Solution_> scoreDirector) {
        return true;
    }
}

package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;

/** Gives a move of Timefold 1.x the shape that it has in 2.x. */
abstract class LineMove<Solution_> extends AbstractMove<Solution_> {
    protected abstract void execute(VariableDescriptorAwareScoreDirector<Solution_> recorder);

    @Override
    public boolean isMoveDoable(ScoreDirector<Solution_> scoreDirector) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Solution_> scoreDirector) {
        execute((VariableDescriptorAwareScoreDirector<Solution_>) scoreDirector);
    }
}

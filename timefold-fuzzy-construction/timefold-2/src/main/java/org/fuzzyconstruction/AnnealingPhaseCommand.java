package org.fuzzyconstruction;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;

/**
 * Improves a solution by simulated annealing, on any model with basic or list variables. It prices most moves on the
 * constraints that it has learnt, or on a {@link ConflictModel}, without Timefold. It goes between construction and
 * local search.
 *
 * @param <Solution_> the planning solution
 */
public final class AnnealingPhaseCommand<Solution_> extends AnnealingProperties implements PhaseCommand<Solution_> {
    static {
        TimefoldLine.TWO.require();
    }

    public AnnealingPhaseCommand() {}

    @Override
    public void changeWorkingSolution(PhaseCommandContext<Solution_> context) {
        var working = TimefoldBridge.open(context);
        anneal(working, TimefoldBridge.reach(working, context));
    }
}

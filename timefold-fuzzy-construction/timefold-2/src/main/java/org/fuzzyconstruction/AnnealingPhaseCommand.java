package org.fuzzyconstruction;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;

/**
 * Improves an assigned solution by simulated annealing over Kempe chains, on the tables of a {@link ConflictModel}.
 * It goes between construction and local search, and needs the property {@code conflictModelClass}.
 *
 * @param <Solution_> the planning solution
 */
public final class AnnealingPhaseCommand<Solution_> extends AnnealingProperties implements PhaseCommand<Solution_> {
    public AnnealingPhaseCommand() {
        TimefoldLine.TWO.require();
    }

    @Override
    public void changeWorkingSolution(PhaseCommandContext<Solution_> context) {
        anneal(TimefoldBridge.open(context), context::isPhaseTerminated);
    }
}

package org.fuzzyconstruction;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;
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
        TimefoldLine.ONE.require();
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<Solution_> scoreDirector, BooleanSupplier isPhaseTerminated) {
        anneal(TimefoldBridge.open(scoreDirector), isPhaseTerminated);
    }
}

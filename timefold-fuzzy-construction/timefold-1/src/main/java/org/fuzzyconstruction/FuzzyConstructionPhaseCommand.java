package org.fuzzyconstruction;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;

/**
 * Builds a first solution: a fuzzy system picks the hardest entity, that entity takes its cheapest valid value, and
 * rescheduling makes room for those that had none. After Asmuni, Burke, Garibaldi and McCollum (2009).
 *
 * <p>Name it as the {@code customPhaseCommandClass} of a {@code customPhase}. Each setter is a custom property.
 *
 * @param <Solution_> the planning solution
 */
public final class FuzzyConstructionPhaseCommand<Solution_> extends ConstructionProperties
        implements PhaseCommand<Solution_> {
    static {
        TimefoldLine.ONE.require();
    }

    public FuzzyConstructionPhaseCommand() {}

    @Override
    public void changeWorkingSolution(ScoreDirector<Solution_> scoreDirector, BooleanSupplier isPhaseTerminated) {
        var working = TimefoldBridge.open(scoreDirector);
        construct(working, TimefoldBridge.reach(working, isPhaseTerminated));
    }
}

package org.fuzzyconstruction;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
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
        TimefoldLine.TWO.require();
    }

    public FuzzyConstructionPhaseCommand() {}

    @Override
    public void changeWorkingSolution(PhaseCommandContext<Solution_> context) {
        var working = TimefoldBridge.open(context);
        construct(working, TimefoldBridge.reach(working, context));
    }
}

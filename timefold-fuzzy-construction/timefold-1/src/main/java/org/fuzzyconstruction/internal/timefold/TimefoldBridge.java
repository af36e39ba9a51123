package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.host.WorkingSolution;

/** The way from Timefold 1.x to the plugin and back: what differs from the other line. */
public final class TimefoldBridge {
    public static final TimefoldLine LINE = TimefoldLine.ONE;

    private TimefoldBridge() {}

    public static <Solution_> WorkingSolution open(ScoreDirector<Solution_> director) {
        return LINE.guard(() -> new DirectedSolution<>((InnerScoreDirector<Solution_, ?>) director));
    }

    public static RunningPhase reach(WorkingSolution working, BooleanSupplier isPhaseTerminated) {
        return ScopedPhase.reach(working, isPhaseTerminated, () -> isPhaseTerminated);
    }

    static String nameOf(Constraint constraint) {
        return constraint.getConstraintRef().constraintName();
    }

    static boolean isBasic(GenuineVariableDescriptor<?> variable) {
        return variable instanceof BasicVariableDescriptor<?> basic && !basic.isChained();
    }
}

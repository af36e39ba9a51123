package org.fuzzyconstruction.internal.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.move.MoveDirector;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.host.WorkingSolution;

/** The way from Timefold 2.x to the plugin and back: what differs from the other line. */
public final class TimefoldBridge {
    public static final TimefoldLine LINE = TimefoldLine.TWO;

    private TimefoldBridge() {}

    /** The context shows its score director only to a move, so an empty move fetches it. */
    public static <Solution_> WorkingSolution open(PhaseCommandContext<Solution_> context) {
        var director = new AtomicReference<ScoreDirector<Solution_>>();
        context.execute(view -> director.set(((MoveDirector<Solution_, ?>) view).getScoreDirector()));
        return open(requireNonNull(director.get()));
    }

    public static <Solution_> WorkingSolution open(ScoreDirector<Solution_> director) {
        return LINE.guard(() -> new DirectedSolution<>((InnerScoreDirector<Solution_, ?>) director));
    }

    public static RunningPhase reach(WorkingSolution working, PhaseCommandContext<?> context) {
        return ScopedPhase.reach(
                working, context::isPhaseTerminated, () -> Fields.first(context, BooleanSupplier.class));
    }

    static String nameOf(Constraint constraint) {
        return constraint.getConstraintRef().id();
    }

    static boolean isBasic(GenuineVariableDescriptor<?> variable) {
        return variable instanceof BasicVariableDescriptor<?>;
    }
}

package org.fuzzyconstruction.internal.timefold;

import static java.util.stream.Collectors.joining;

import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.jspecify.annotations.Nullable;

/** A move in Timefold's local search: these decisions take these values. */
public final class AssignmentMove<Solution_> extends LineMove<Solution_> {
    private final Assignment assignment;

    public AssignmentMove(Assignment assignment) {
        this.assignment = assignment;
    }

    /** Changes go through the director given here, which records them so that it can undo the move. */
    @Override
    protected void execute(VariableDescriptorAwareScoreDirector<Solution_> recorder) {
        for (int i = 0; i < assignment.decisions().size(); i++) {
            var decision = assignment.decisions().get(i);
            @SuppressWarnings("unchecked") // This package made the variable, for the same solver.
            var variable = (BasicVariable<Solution_>) decision.variable();
            recorder.changeVariableFacade(
                    variable.descriptor(),
                    decision.entity(),
                    assignment.values().get(i));
        }
    }

    @Override
    public List<Object> getPlanningEntities() {
        return Decision.entitiesOf(assignment.decisions());
    }

    @Override
    public LinkedHashSet<@Nullable Object> getPlanningValues() {
        return new LinkedHashSet<>(assignment.values());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssignmentMove<?> move && assignment.equals(move.assignment);
    }

    @Override
    public int hashCode() {
        return getPlanningEntities().hashCode();
    }

    @Override
    public String toString() {
        return IntStream.range(0, assignment.decisions().size())
                .mapToObj(i -> assignment.decisions().get(i).entity() + " -> "
                        + assignment.values().get(i))
                .collect(joining(", ", "{", "}"));
    }
}

package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** The score of {@link RoomBooking}s, on the same levels as {@link TimetableConstraints}. */
public final class RoomConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return Rulebook.PERIODS_AND_ROOMS.constraints(factory);
    }
}

package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** The score of {@link Booking}s. Hard: what makes a timetable unusable. Medium: exams moved. Soft: the penalty. */
public final class TimetableConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return Rulebook.PERIODS.constraints(factory);
    }
}

package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.List;
import org.fuzzyconstruction.ConflictModel;

/** Exams that share a student take different periods. */
final class ClashRule implements HardRule {
    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.inConflict(factory)
                .filter((left, conflict, right) -> left.getSlot() != null && left.getSlot() == right.getSlot())
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint("Clash");
    }

    @Override
    public <B extends AbstractBooking> void conflicts(
            Timetable timetable, List<B> bookings, ConflictModel.Conflicts<B> conflicts) {
        for (var conflict : timetable.conflicts()) {
            conflicts.add(bookings.get(conflict.left()), bookings.get(conflict.right()), conflict.students());
        }
    }

    @Override
    public String objection() {
        return "would clash";
    }
}

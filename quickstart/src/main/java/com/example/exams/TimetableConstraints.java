package com.example.exams;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;

public class TimetableConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {clash(factory), proximity(factory)};
    }

    Constraint clash(ConstraintFactory factory) {
        return conflictingExams(factory)
                .filter((conflict, left, right) -> distance(left, right) == 0)
                .penalize(HardSoftScore.ONE_HARD)
                .asConstraint("Clash");
    }

    Constraint proximity(ConstraintFactory factory) {
        return conflictingExams(factory)
                .filter((conflict, left, right) -> proximityCost(distance(left, right)) > 0)
                .penalize(
                        HardSoftScore.ONE_SOFT,
                        (conflict, left, right) -> conflict.students() * proximityCost(distance(left, right)))
                .asConstraint("Proximity");
    }

    /** A student's two exams cost 16, 8, 4, 2 or 1 if they are one to five periods apart (Carter, Laporte and Lee, 1996). */
    public static int proximityCost(int distance) {
        return distance >= 1 && distance <= 5 ? 32 >> distance : 0;
    }

    private static TriConstraintStream<Conflict, Exam, Exam> conflictingExams(ConstraintFactory factory) {
        return factory.forEach(Conflict.class)
                .join(Exam.class, equal(Conflict::left, Exam::getCode))
                .join(Exam.class, equal((conflict, left) -> conflict.right(), Exam::getCode));
    }

    /** A join sees only exams that have a period. */
    private static int distance(Exam left, Exam right) {
        return Math.abs(requireNonNull(left.getPeriod()) - requireNonNull(right.getPeriod()));
    }
}

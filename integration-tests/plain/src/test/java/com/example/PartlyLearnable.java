package com.example;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import com.example.exams.Exam;
import com.example.exams.TimetableConstraints;
import java.util.Collections;
import java.util.stream.Stream;

/** The quickstart's constraints, and one in whose join too many tuples meet for the plugin to learn it. */
public class PartlyLearnable implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        var crowded = factory.forEach(Exam.class)
                .filter(exam -> exam.getCode().equals("EX100"))
                .flattenLast(exam -> Collections.nCopies(3, exam.getPeriod()))
                .join(Exam.class)
                .filter((period, exam) -> period.equals(exam.getPeriod()))
                .penalize(HardSoftScore.ONE_SOFT)
                .asConstraint("Crowded period");
        return Stream.concat(Stream.of(new TimetableConstraints().defineConstraints(factory)), Stream.of(crowded))
                .toArray(Constraint[]::new);
    }
}

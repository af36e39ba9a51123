package com.example.exams;

import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetableConstraintsTest {
    private final ConstraintVerifier<TimetableConstraints, Timetable> verifier =
            ConstraintVerifier.build(new TimetableConstraints(), Timetable.class, Exam.class);

    /** Art shares ten students with biology, and none with chemistry. */
    private static Object[] exams(int art, int biology) {
        return new Object[] {
            new Exam("ART", art), new Exam("BIO", biology), new Exam("CHE", 3), new Conflict("ART", "BIO", 10)
        };
    }

    @ParameterizedTest
    @CsvSource({"3, 3, 1", "3, 4, 0"})
    void examsThatShareAStudentClashInOnePeriod(int art, int biology, int clashes) {
        verifier.verifyThat(TimetableConstraints::clash)
                .given(exams(art, biology))
                .penalizesBy(clashes);
    }

    @ParameterizedTest
    @CsvSource({"4, 4, 0", "4, 5, 160", "4, 2, 80", "4, 9, 10", "4, 10, 0"})
    void closeExamsCostMoreForEachSharedStudent(int art, int biology, int cost) {
        verifier.verifyThat(TimetableConstraints::proximity)
                .given(exams(art, biology))
                .penalizesBy(cost);
    }
}

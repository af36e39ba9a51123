package org.fuzzyconstruction.exam.enrolment;

import java.util.Collections;
import java.util.stream.Stream;

/** One way to read a table as enrolments. */
record Reading(Sampled students, Sampled exams) {
    int rank() {
        return students.side().rank() + exams.side().rank();
    }

    Stream<Side> sides() {
        return Stream.of(students.side(), exams.side());
    }

    /** A row holds one student or one exam, and no column serves twice. */
    boolean isPossible() {
        return sides().allMatch(Side::isGiven)
                || (sides().anyMatch(Side::isSingle)
                        && Collections.disjoint(
                                students.side().columns(), exams.side().columns()));
    }

    /** The side that a row has one of. */
    Sampled key() {
        return students.side().isSingle() ? students : exams;
    }

    boolean uses(int column) {
        return sides().anyMatch(side -> side.columns().contains(column));
    }

    boolean tellsTheSameAs(Reading other) {
        return students.tellsTheSameAs(other.students) && exams.tellsTheSameAs(other.exams);
    }

    @Override
    public String toString() {
        return "%s as the student and %s as the exam"
                .formatted(students.side().label(), exams.side().label());
    }

    /** What asks for it on the command line. */
    String options() {
        return "--student-column %s --exam-column %s"
                .formatted(students.side().option(), exams.side().option());
    }
}

package org.fuzzyconstruction.exam.enrolment;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;

/** One way to read a table as enrolments. */
record Reading(Sampled students, Sampled exams) {
    /** Each possible pair of the sides that are proposed or given, with the strongest headings first. */
    static List<Reading> allOf(HeadedTable table, EnrolmentOptions options, Function<Candidates, List<Side>> proposal) {
        Function<Heading, List<Sampled>> sampled = role -> {
            var sides = new Sides(table, role, options.separators().get(role));
            String given = options.columns().get(role);
            return (given == null ? proposal.apply(new Candidates(table, role, sides)) : List.of(sides.given(given)))
                    .stream().map(side -> Sampled.of(side, table)).toList();
        };
        var exams = sampled.apply(Heading.EXAM);
        return sampled.apply(Heading.STUDENT).stream()
                .flatMap(students -> exams.stream().map(theirExams -> new Reading(students, theirExams)))
                .filter(Reading::isPossible)
                .sorted(Comparator.comparingInt(Reading::rank).reversed())
                .toList();
    }

    int rank() {
        return students.side().rank() + exams.side().rank();
    }

    Stream<Side> sides() {
        return Stream.of(students.side(), exams.side());
    }

    /** A row holds one student or one exam, and no column serves twice. */
    private boolean isPossible() {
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

package org.fuzzyconstruction.exam.enrolment;

import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;

/** Knows a table that says how many students each exam has, but not who they are. */
final class HeadCounts {
    private HeadCounts() {}

    static void refuse(HeadedTable table) {
        boolean namesStudents = table.namesStudents();
        table.columns()
                .filter(column -> !namesStudents && isCount(table, column))
                .findFirst()
                .ifPresent(column -> {
                    throw table.fault(
                            "%s holds head counts (%s), and a timetable needs to know who sits what. Export a row for each"
                                    + " student and exam. If those are students, give --student-column %d.",
                            table.label(column),
                            String.join(", ", table.values(column).examples()),
                            column + 1);
                });
    }

    private static boolean isCount(HeadedTable table, int column) {
        String heading = table.heading(column);
        if (!table.values(column).always(value -> value.matches("[1-9]\\d{0,3}|0"))) {
            return false;
        }
        int rows = table.sample().size();
        if (Heading.COUNT.names(heading)) {
            // As a list of students, it would have each exam in many rows.
            return table.columnsHeaded(Heading.EXAM).stream()
                            .noneMatch(exam ->
                                    rows > 2 * table.values(exam).distinct().size())
                    || !Heading.STUDENT.names(heading);
        }
        return column == 1
                && table.columns().count() == 2
                && !Heading.isKnown(heading)
                && rows > 1
                && table.values(0).distinct().size() == rows;
    }
}

package org.fuzzyconstruction.exam.enrolment;

import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;

/**
 * What the user has said about a table of enrolments, or of students.
 *
 * @param kind the table, as --column takes it
 * @param columns the heading or number of a column, by its meaning
 * @param separators what stands between the students or the exams listed in a cell: text, {@code space} or {@code none}
 */
public record EnrolmentOptions(String kind, Map<Heading, String> columns, Map<Heading, String> separators) {
    boolean names(Heading meaning) {
        return columns.containsKey(meaning);
    }

    /** The columns that the user has named, or else the first of the spare ones with a usual heading, or none. */
    List<Integer> find(Heading meaning, HeadedTable table, List<Integer> spare) {
        String given = columns.get(meaning);
        if (given == null) {
            return spare.stream()
                    .filter(column -> meaning.rank(table.heading(column)) >= Heading.USUAL)
                    .limit(1)
                    .toList();
        }
        return given.equals("none")
                ? List.of()
                : table.select(given, "--column %s.%s".formatted(kind, meaning)).columns();
    }
}

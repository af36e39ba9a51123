package org.fuzzyconstruction.exam.column;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the column, or the two together, in which a table has most of the enrolled exams or students. */
public final class CodeSearch {
    private static final int SEARCHED_COLUMNS = 12;

    private CodeSearch() {}

    /** Of equals, a headed column wins. Empty if the table has none of the codes. */
    public static Optional<List<Integer>> columnsIn(HeadedTable table, Heading role, Codes codes) {
        return candidates(table, role)
                .distinct()
                .map(columns -> Map.entry(
                        columns,
                        table.sample().stream()
                                .flatMap(row -> codes.find(row.joined(columns)).stream())
                                .distinct()
                                .count()))
                .max(Map.Entry.comparingByValue())
                .filter(best -> best.getValue() > 0)
                .map(Map.Entry::getKey);
    }

    private static Stream<List<Integer>> candidates(HeadedTable table, Heading role) {
        var parts = role == Heading.EXAM ? List.of(role, Heading.SUBJECT, Heading.NUMBER) : List.of(role);
        var searched = table.columns()
                .filter(column -> column < SEARCHED_COLUMNS || role.names(table.heading(column)))
                .boxed()
                .toList();
        var headed = searched.stream()
                .filter(column -> parts.stream().anyMatch(part -> part.names(table.heading(column))))
                .toList();
        var others = searched.stream()
                .filter(column -> !Heading.isKnown(table.heading(column))
                        || Heading.TITLE.names(table.heading(column))
                        || Heading.STUDENT.names(table.heading(column)));
        var pairs = searched.stream()
                .flatMap(first -> searched.stream()
                        .filter(second -> second == first + 1
                                || (!second.equals(first) && headed.containsAll(List.of(first, second))))
                        .map(second -> Stream.concat(
                                        Stream.of(first, second), table.columnsHeaded(Heading.SUFFIX).stream())
                                .toList()));
        return Stream.concat(Stream.concat(headed.stream(), others).map(List::of), pairs);
    }
}

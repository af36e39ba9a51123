package org.fuzzyconstruction.exam.column;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.table.Row;

/** Finds a table's header among its first rows: by its words, or else by being unlike the rows below. */
final class HeaderSearch {
    private static final int SEARCHED_ROWS = 30;
    private static final int SEARCHED_CELLS = 60;

    /** With this many rows for each value of a column, a first value that never recurs is a heading. */
    private static final int ROWS_PER_VALUE = 3;

    private static final Pattern NUMBER_OR_DATE = Pattern.compile("[\\d\\p{Punct} ]*\\d");

    private final List<Row> rows;
    private final Set<String> givenNames;

    HeaderSearch(List<Row> rows, Collection<String> givenNames) {
        this.rows = rows;
        this.givenNames = givenNames.stream()
                .flatMap(given -> Stream.concat(Stream.of(given), Arrays.stream(given.split("[,+]"))))
                .filter(name -> !name.matches("[\\d ,+-]*"))
                .map(Vocabulary::plain)
                .collect(toSet());
    }

    Optional<Row> find() {
        return byWords().or(this::byContrast);
    }

    /** The first row that is no title or comment. */
    Row firstFullRow() {
        var table = rows.stream().filter(row -> !row.isComment()).toList();
        return table.stream()
                .filter(row -> row.cells().size() > 1)
                .findFirst()
                .orElse(table.isEmpty() ? rows.get(0) : table.get(0));
    }

    /** The first with most known words. One such word may as well be a title or data, so it has to come first. */
    private Optional<Row> byWords() {
        var first = firstFullRow();
        return rows.stream()
                .limit(SEARCHED_ROWS)
                .filter(row -> knownCount(row) > 1 || (row == first && knownCount(row) == 1 && !isLikeTheRest(row)))
                .max(Comparator.comparingLong(this::knownCount));
    }

    private long knownCount(Row row) {
        // A word that other rows have in the same column, such as "No", is data.
        return IntStream.range(0, Math.min(SEARCHED_CELLS, row.cells().size()))
                .filter(column -> rows.stream()
                        .limit(SEARCHED_ROWS)
                        .noneMatch(other -> other.cell(column).equals(row.cell(column))
                                && !other.cells().equals(row.cells())))
                .mapToObj(row::cell)
                .filter(cell -> Heading.isKnown(cell)
                        || givenNames.contains(Vocabulary.plain(cell))
                        || (!row.cell(0).matches(".*\\d.*") && Heading.EXAM.names(cell.replaceAll("\\d", ""))))
                .count();
    }

    /** As "Hall,120" is. A grid's header has numbers too, but starts with the word for its rows. */
    private boolean isLikeTheRest(Row row) {
        return row.cells().stream().anyMatch(NUMBER_OR_DATE.asMatchPredicate())
                && row.cells().stream().noneMatch(Heading.STUDENT::names)
                && !Heading.EXAM.names(row.cell(0));
    }

    private Optional<Row> byContrast() {
        var first = firstFullRow();
        var below = rows.stream()
                .filter(row -> row.line() > first.line()
                        && !row.isComment()
                        && !row.cells().equals(first.cells()))
                .toList();
        var columns = IntStream.range(0, Math.min(SEARCHED_CELLS, first.cells().size()))
                .mapToObj(column -> new Contrast(first.cell(column), Values.of(below, column)))
                .toList();
        if (below.isEmpty() || columns.stream().anyMatch(Contrast::recurs)) {
            return Optional.empty();
        }
        boolean hasDigits = first.cells().stream().anyMatch(Values::hasDigit);
        boolean isHeader = hasDigits
                ? first.cell(0).isEmpty()
                        || 4 * columns.stream().filter(Contrast::differsInShape).count() >= 3L * columns.size()
                : columns.stream().anyMatch(column -> column.differsInShape() || column.othersRecur());
        return Optional.of(first).filter(row -> isHeader);
    }

    private record Contrast(String top, Values below) {
        boolean recurs() {
            return below.all().contains(top);
        }

        boolean othersRecur() {
            return !below.all().isEmpty()
                    && below.all().size() >= ROWS_PER_VALUE * below.distinct().size();
        }

        boolean differsInShape() {
            return Values.hasDigit(top)
                    ? !NUMBER_OR_DATE.matcher(top).matches()
                            && below.all().size() >= ROWS_PER_VALUE
                            && below.distinct().stream()
                                    .noneMatch(value -> Values.shape(value).equals(Values.shape(top)))
                    : below.mostly(Values::hasDigit);
        }
    }
}

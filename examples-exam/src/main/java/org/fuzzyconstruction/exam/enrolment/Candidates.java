package org.fuzzyconstruction.exam.enrolment;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.term.Phrases;

/**
 * Proposes the sides that a table's headings and shape allow, for its students or its exams. To read a new layout, add
 * a proposal here: {@link Weighing} judges them all alike.
 */
final class Candidates {
    private static final int MOST_UNKNOWN_COLUMNS = 12;

    /** With this many rows, columns of one series have values in common. */
    private static final int ENOUGH_ROWS = 20;

    private final HeadedTable table;
    private final Heading role;
    private final Sides sides;

    Candidates(HeadedTable table, Heading role, Sides sides) {
        this.table = table;
        this.role = role;
        this.sides = sides;
    }

    /** Columns with unknown headings count only where no heading is a usual one. */
    List<Side> headed() {
        var all = all();
        var known = all.stream().filter(side -> side.rank() > Heading.UNKNOWN).toList();
        return known.stream().anyMatch(side -> side.rank() >= Heading.USUAL - 1) ? known : all;
    }

    List<Side> all() {
        var series = table.hasHeader() ? numberedSeries() : List.<Side>of();
        var singles = singleColumns()
                .filter(single ->
                        series.stream().noneMatch(side -> side.columns().containsAll(single.columns())))
                .toList();
        var parts = role == Heading.EXAM ? new SplitCodes(table, sides).among(singles) : List.<Side>of();
        return Stream.of(series, singles, parts, alikeColumns(), grid())
                .flatMap(List::stream)
                .toList();
    }

    private Stream<Side> singleColumns() {
        var unknown = table.columns()
                .filter(column ->
                        isUnknown(column) && isFilled(column) && !(table.hasHeader() && sides.isTicked(column)))
                .limit(MOST_UNKNOWN_COLUMNS);
        return IntStream.concat(table.columns().filter(column -> rankOf(column) > Heading.UNKNOWN), unknown)
                .sorted()
                .mapToObj(column -> sides.cells(List.of(column), rankOf(column), runsOn(column)));
    }

    private boolean isFilled(int column) {
        return 10 * table.values(column).all().size() >= 9 * table.sample().size();
    }

    /** Names and titles may be shared by two students or exams, so they rank below codes. */
    private int rankOf(int column) {
        int rank = role.rank(table.heading(column));
        if (rank == Heading.UNKNOWN
                && role == Heading.EXAM
                && Heading.TITLE.rank(table.heading(column)) == Heading.USUAL) {
            return 1;
        }
        return isWordy(table.values(column)) ? Math.min(rank, Heading.USUAL) - 1 : rank;
    }

    static boolean isWordy(Values values) {
        return values.mostly(value -> !Values.hasDigit(value) || value.matches("(?s).*\\p{L}{3} \\p{L}{2,}\\b.*"));
    }

    private boolean isUnknown(int column) {
        return !Heading.isKnown(table.heading(column));
    }

    private boolean runsOn(int column) {
        return !table.heading(column).isEmpty()
                && table.columns()
                        .skip(column + 1L)
                        .takeWhile(next -> table.heading(next).isEmpty())
                        .anyMatch(next -> !table.values(next).all().isEmpty());
    }

    /** Headed "Exam 1", "Exam 2", or all alike. */
    private List<Side> numberedSeries() {
        var byStem = table.columns()
                .filter(column -> !table.heading(column).isEmpty() && !sides.isTicked(column)
                        || table.values(column).all().isEmpty())
                .boxed()
                .collect(groupingBy(this::stem, LinkedHashMap::new, Collectors.toList()));
        byStem.replaceAll((stem, columns) -> withoutStrangers(columns));
        return byStem.entrySet().stream()
                .filter(entry ->
                        !entry.getKey().isEmpty() && (role.names(entry.getKey()) || !Heading.isKnown(entry.getKey())))
                .filter(entry -> entry.getValue().size() > 1
                        || (role.names(entry.getKey())
                                && !role.names(table.heading(entry.getValue().get(0)))))
                .filter(entry -> entry.getValue().size() == 1
                        || entry.getValue().stream().anyMatch(column -> Values.hasDigit(table.heading(column)))
                        || isMoreOfTheSame(
                                table.values(entry.getValue().get(1)),
                                table.values(entry.getValue().get(0)),
                                table.values(entry.getValue().get(0)).distinct()))
                .map(entry -> sides.cells(
                        entry.getValue(),
                        role.rank(entry.getKey()),
                        runsOn(entry.getValue().get(entry.getValue().size() - 1))))
                .toList();
    }

    /** A plain "Course" beside "Course 1" and "Course 2" may be the student's programme. */
    private List<Integer> withoutStrangers(List<Integer> columns) {
        var numbered = columns.stream()
                .filter(column -> Values.hasDigit(table.heading(column)))
                .toList();
        if (numbered.isEmpty()) {
            return columns;
        }
        var values = Values.of(numbered.stream().flatMap(column -> table.values(column).all().stream()));
        return columns.stream()
                .filter(column ->
                        numbered.contains(column) || isMoreOfTheSame(table.values(column), values, values.distinct()))
                .toList();
    }

    private String stem(int column) {
        return Vocabulary.plain(table.heading(column).replaceAll("\\d+(st|nd|rd|th)?", ""));
    }

    /** Without a header: each run of neighbouring columns that hold values of one kind. */
    private List<Side> alikeColumns() {
        int width = table.hasHeader() ? 0 : (int) table.columns().count();
        var runs = new ArrayList<Side>();
        // A few rows cannot show that the first column is more of the same.
        for (int first = table.sample().size() < ENOUGH_ROWS ? 1 : 0, end; first < width; first = end) {
            var seen = new HashSet<>(table.values(first).distinct());
            for (end = first + 1; end < width && isMoreOfTheSame(table.values(end), table.values(first), seen); end++) {
                seen.addAll(table.values(end).distinct());
            }
            if (end > first + 1) {
                runs.add(
                        end == width
                                ? sides.cells(List.of(Math.max(1, first)), Heading.UNKNOWN, true)
                                : sides.cells(
                                        IntStream.range(first, end).boxed().toList(), Heading.UNKNOWN, false));
            }
        }
        return runs;
    }

    private boolean isMoreOfTheSame(Values next, Values first, Set<String> seen) {
        return next.all().isEmpty()
                || (table.sample().size() < ENOUGH_ROWS
                        ? first.mostly(Values::hasDigit) == next.mostly(Values::hasDigit)
                        : !Collections.disjoint(seen, next.distinct()));
    }

    private List<Side> grid() {
        var unknown = table.columns()
                .filter(column -> !table.heading(column).isEmpty() && isUnknown(column))
                .boxed()
                .toList();
        var ticked = unknown.stream().filter(sides::isTicked).toList();
        if (ticked.size() < 2
                || ticked.stream().allMatch(column -> table.values(column).all().isEmpty())) {
            return List.of();
        }
        var headings = Values.of(ticked.stream().map(table::heading));
        var coded = unknown.stream()
                .filter(column -> Values.hasDigit(table.heading(column)))
                .toList();
        boolean areCodes = 2 * ticked.stream().filter(coded::contains).count() >= ticked.size();
        // An odd cell must not hide its whole column, so the reading will name it.
        var columns = unknown.stream()
                .filter(column -> ticked.contains(column)
                        || (areCodes
                                ? coded.contains(column)
                                : column > ticked.get(0) && column < ticked.get(ticked.size() - 1)))
                .toList();
        var grid = sides.grid(columns, Heading.DOUBTFUL);
        return List.of(
                areCodes && !headings.all().stream().allMatch(Values::hasDigit)
                        ? grid.doubted(
                                "it is ambiguous whether all of (%1$s) are %2$ss. Say which columns are, as with --%2$s-column %3$s."
                                        .formatted(Phrases.some(headings.all(), 20), role, Sides.numbers(coded)))
                        : grid);
    }
}

package org.fuzzyconstruction.exam.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.table.Table;

/** Finds a table's header among its first rows, and the columns that could carry each meaning. */
final class HeaderSearch {
    private static final int SEARCHED_ROWS = 30;
    private static final Pattern NUMBERED_EXAM =
            Pattern.compile("(exam|course|module|paper|unit|subject)(code)?\\d{1,2}(code)?");
    private static final Pattern SUBJECT = Pattern.compile("(subj|subject|dept)(code)?");
    private static final Pattern COURSE_NUMBER =
            Pattern.compile("(crse|course|catalog|catalogue)(no|nbr|num|numb|number)");

    private final TableKind kind;
    private final ReadOptions options;
    private final List<Row> rows;

    /**
     * The columns for one meaning.
     *
     * @param use what several columns are to each other
     */
    record Match(List<Integer> columns, Use use) {}

    enum Use {
        /** Only one of them can be meant. */
        RIVALS,
        /** Each holds a value of its own. */
        SERIES,
        /** They make one value, such as a subject and a number. */
        PARTS
    }

    HeaderSearch(Table table, TableKind kind, ReadOptions options) {
        this.kind = kind;
        this.options = options;
        rows = table.firstRows(SEARCHED_ROWS);
    }

    List<Row> rows() {
        return rows;
    }

    /** The first row that names most of the table's columns. A title that is one such word does not outrank it. */
    Optional<Row> header() {
        return rows.stream()
                .filter(row -> namedCount(row) > 0
                        && (row.cells().size() > 1
                                || rows.stream().allMatch(other -> other.cells().size() == 1)))
                .max(Comparator.comparingLong(this::namedCount));
    }

    boolean hasRequiredColumns() {
        return header().filter(row -> kind.required().stream()
                        .noneMatch(heading -> match(heading, row).columns().isEmpty()))
                .isPresent();
    }

    /** Whether the student's column has one of its usual names, or was named by the user. */
    boolean namesStudentPlainly() {
        return options.columns().containsKey(kind.key(Heading.STUDENT))
                || header().filter(row ->
                                !Heading.STUDENT.usualColumnsIn(row.cells()).isEmpty())
                        .isPresent();
    }

    private long namedCount(Row row) {
        return kind.headings().stream()
                .filter(heading -> !isGivenByNumber(heading)
                        || !heading.columnsIn(row.cells()).isEmpty())
                .filter(heading -> !match(heading, row).columns().isEmpty())
                .count();
    }

    boolean isGivenByNumber(Heading heading) {
        return options.columns().getOrDefault(kind.key(heading), "").matches("\\d{1,4}([,+]\\d{1,4})*");
    }

    Match match(Heading heading, Row header) {
        String given = options.columns().get(kind.key(heading));
        if (given != null) {
            return given(given, header);
        }
        if (heading == Heading.EXAM) {
            var subject = Heading.matching(SUBJECT, header.cells());
            var number = Heading.matching(COURSE_NUMBER, header.cells());
            if (subject.size() == 1
                    && number.size() == 1
                    && isBareNumber(number.get(0), header)
                    && number.containsAll(Heading.EXAM.usualColumnsIn(header.cells()))) {
                return new Match(List.of(subject.get(0), number.get(0)), Use.PARTS);
            }
            var series = examSeries(header);
            if (kind == TableKind.ENROLMENTS && !series.isEmpty()) {
                return new Match(series, Use.SERIES);
            }
        }
        return new Match(heading.columnsIn(header.cells()), Use.RIVALS);
    }

    private boolean isBareNumber(int column, Row header) {
        return rows.stream()
                .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
                .allMatch(row -> row.cell(column).matches("(\\d.*)?"));
    }

    /** Headed "Exam 1", "Exam 2", or all alike. */
    private static List<Integer> examSeries(Row header) {
        var numbered = Heading.matching(NUMBERED_EXAM, header.cells());
        var named = Heading.EXAM.columnsIn(header.cells());
        if (named.size() > 1 && named.stream().map(header::cell).distinct().count() == 1) {
            return named;
        }
        boolean isHeader =
                !named.isEmpty() || !Heading.STUDENT.columnsIn(header.cells()).isEmpty();
        // A row of data may hold an exam whose code is EXAM1.
        return numbered.isEmpty() || !isHeader
                ? List.of()
                : Stream.concat(named.stream(), numbered.stream()).sorted().toList();
    }

    private static Match given(String given, Row header) {
        var whole = find(given, header);
        if (!whole.isEmpty() && !given.matches("[\\d,+]+")) {
            return new Match(whole, Use.RIVALS);
        }
        var found = Arrays.stream(given.split("[,+]"))
                .map(part -> find(part.strip(), header))
                .toList();
        return found.stream().anyMatch(List::isEmpty)
                ? new Match(List.of(), Use.RIVALS)
                : new Match(
                        found.stream().map(columns -> columns.get(0)).toList(),
                        given.contains("+") ? Use.PARTS : Use.SERIES);
    }

    private static List<Integer> find(String name, Row header) {
        if (name.matches("[1-9]\\d{0,3}")) {
            return List.of(Integer.parseInt(name) - 1);
        }
        return Heading.matching(Pattern.compile(Pattern.quote(Heading.plain(name))), header.cells());
    }
}

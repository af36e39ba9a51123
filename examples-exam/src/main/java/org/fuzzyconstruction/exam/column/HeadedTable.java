package org.fuzzyconstruction.exam.column;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.table.Table;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;

/** A table divided into title, header and data, with a sample of the data to judge its columns by. */
public final class HeadedTable {
    private static final int SAMPLED_ROWS = 50_000;
    private static final long SAMPLED_WEIGHT = 30_000_000;

    /** What a cell costs in memory, in characters. */
    private static final int CELL_WEIGHT = 40;

    private static final Pattern SUM = Pattern.compile("(?i)(grand |sub-?)?totals?( .*|:)?");
    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,3})(?:-([1-9]\\d{0,3}))?");

    private final Table table;
    private final Remarks remarks;
    private final List<String> headings;

    private final List<Row> title;
    private final List<Row> sample;
    private final long firstLine;
    private final DataRows dataRows;
    private final int width;
    private final Map<Integer, Values> values = new HashMap<>();
    private List<Integer> unusedColumns = List.of();

    /** The columns that a user has named, and whether they make one value between them. */
    public record Selection(List<Integer> columns, boolean isJoined) {}

    /** The columns that have some meaning, in words too, and what they hold. */
    public record Use(List<Integer> columns, String label, Values values) {}

    /** @param givenNames the user's names for columns, which mark the header too */
    public HeadedTable(Table source, Collection<String> givenNames, boolean mayHaveComments, Remarks remarks) {
        this.remarks = remarks;
        var lines = sampleOf(source);
        table = LinePairs.areIn(lines) ? new LinePairs(source) : source;
        var rows = table instanceof LinePairs ? sampleOf(table) : lines;
        var search = new HeaderSearch(rows, givenNames);
        var header = rows.isEmpty() ? Optional.<Row>empty() : search.find();
        firstLine = header.map(row -> row.line() + 1)
                .orElseGet(() -> rows.isEmpty() ? 0 : search.firstFullRow().line());
        var headerAsWritten = header.map(Row::cells).orElse(List.of());
        var below = rows.stream().filter(row -> row.line() >= firstLine).toList();
        dataRows = new DataRows(headerAsWritten, below, mayHaveComments);
        title = rows.stream()
                .filter(row -> row.line() < firstLine - (header.isPresent() ? 1 : 0))
                .toList();
        sample = below.stream().filter(dataRows::isData).toList();
        int dataWidth =
                sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        boolean hasLoneMark = headerAsWritten.size() == dataWidth + 1
                && headerAsWritten.get(0).equals("#");
        headings = headerAsWritten.subList(hasLoneMark ? 1 : 0, headerAsWritten.size());
        width = Math.max(dataWidth, headings.size());
    }

    private static List<Row> sampleOf(Table table) {
        var rows = new ArrayList<Row>();
        var weight = new AtomicLong();
        table.readWhile(row -> rows.add(row)
                && rows.size() < SAMPLED_ROWS
                && weight.addAndGet(row.cells().stream()
                                .mapToLong(cell -> CELL_WEIGHT + cell.length())
                                .sum())
                        < SAMPLED_WEIGHT);
        return rows;
    }

    public String name() {
        return table.name();
    }

    public Path file() {
        return table.file();
    }

    public String shortName() {
        return table.shortName();
    }

    public boolean hasHeader() {
        return !headings.isEmpty();
    }

    public List<String> headings() {
        return headings;
    }

    /** Empty without a header, or past its end. */
    public String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    public IntStream columns() {
        return IntStream.range(0, width);
    }

    /** The columns whose headings most surely have this meaning. */
    public List<Integer> columnsHeaded(Heading meaning) {
        int[] ranks = headings.stream().mapToInt(meaning::rank).toArray();
        int best = Math.max(Heading.DOUBTFUL, Arrays.stream(ranks).max().orElse(0));
        return IntStream.range(0, ranks.length)
                .filter(column -> ranks[column] == best)
                .boxed()
                .toList();
    }

    /** Whether a heading has this meaning at least so surely. */
    public boolean hasHeading(Heading meaning, int rank) {
        return headings.stream().anyMatch(cell -> meaning.rank(cell) >= rank);
    }

    /** Whether a heading can hardly mean anything but a student. */
    public boolean namesStudents() {
        return headings.stream()
                .anyMatch(cell -> Heading.STUDENT.rank(cell) >= Heading.USUAL && !Heading.COUNT.names(cell));
    }

    /** The first rows of data. */
    public List<Row> sample() {
        return sample;
    }

    public Values values(int column) {
        return values.computeIfAbsent(column, key -> Values.of(sample, column));
    }

    /** Reads a heading, a number from 1 or a range such as 3-9, or several of them joined by commas or by plus signs. */
    public Selection select(String given, String option) {
        var whole = find(given);
        var parts = Arrays.stream(given.split("[,+]", -1)).map(this::find).toList();
        if (whole.size() > 1 && !RANGE.matcher(given).matches()) {
            throw fault("several columns are headed (%s). Give %s with a column's number.", given, option);
        }
        if (!whole.isEmpty() && (parts.size() == 1 || !given.matches("[\\d,+ -]+"))) {
            return new Selection(whole, false);
        }
        if (parts.stream().anyMatch(List::isEmpty)) {
            throw fault("found no column (%s) among (%s). Give %s with one of them.", given, choices(), option);
        }
        return new Selection(parts.stream().flatMap(List::stream).distinct().toList(), given.contains("+"));
    }

    private List<Integer> find(String name) {
        var range = RANGE.matcher(name.strip());
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            return IntStream.range(first - 1, last).boxed().toList();
        }
        return IntStream.range(0, headings.size())
                .filter(column -> !heading(column).isEmpty()
                        && Vocabulary.plain(heading(column)).equals(Vocabulary.plain(name)))
                .boxed()
                .toList();
    }

    /** For a message: the headings, or else the first row. */
    public String choices() {
        return Phrases.some(
                hasHeader() || sample.isEmpty() ? headings : sample.get(0).cells(), 20);
    }

    public String label(int column) {
        return heading(column).isEmpty() ? "column " + (column + 1) : '"' + heading(column) + '"';
    }

    public String cell(Row row, int column) {
        String cell = row.cell(column);
        if (cell.startsWith("#") && DataRows.SPREADSHEET_ERROR.matcher(cell).matches()) {
            throw row.fault("column %d holds the error %s. Mend its formula.", column + 1, cell);
        }
        return cell;
    }

    /** Refuses a row that adds up the others. */
    public static void checkNoSum(String name, Row row) {
        if ("gGsStT".indexOf(name.charAt(0)) >= 0 && SUM.matcher(name).matches()) {
            throw row.fault("(%s) looks like a sum of the other rows. Remove the row.", name);
        }
    }

    public void forEachRow(Consumer<Row> visitor) {
        var others = new EnumMap<DataRows.Other, Tally>(DataRows.Other.class);
        table.forEach(row -> {
            if (row.line() >= firstLine && dataRows.isData(row)) {
                visitor.accept(row);
            } else if (row.line() >= firstLine) {
                others.computeIfAbsent(dataRows.kindOf(row, width), kind -> new Tally())
                        .add(row);
            }
        });
        others.forEach((kind, rows) ->
                rows.phrase(kind.phrase).ifPresent(kind == DataRows.Other.SWITCHED_OFF ? this::warn : this::note));
    }

    public String labels(List<Integer> columns, String joint) {
        return columns.size() > 4
                ? label(columns.get(0)) + " to " + label(columns.get(columns.size() - 1))
                : columns.stream().map(this::label).collect(joining(joint));
    }

    /** Of columns that make one value between them. */
    public Use use(List<Integer> columns) {
        return new Use(
                columns, labels(columns, " + "), Values.of(sample.stream().map(row -> row.joined(columns))));
    }

    /** Says what was used, and what was passed over. */
    public void describe(Object kind, Map<Heading, Use> uses) {
        remarks.readAs(
                name(),
                kind + (hasHeader() ? "" : " without a header"),
                uses.entrySet().stream()
                        .map(use -> new Remarks.UsedColumn(
                                name(),
                                use.getKey().toString(),
                                use.getValue().label,
                                use.getValue().values.examples()))
                        .toList());
        table.remarks().forEach(this::warn);
        if (!title.isEmpty()) {
            note("passed over %s above the table, from (%s)"
                    .formatted(Phrases.count(title.size(), "line"), title.get(0).cell(0)));
        }
        if (hasHeader() && headings.stream().noneMatch(Heading::isKnown)) {
            warn("line %d (%s) was taken as the header. If it is data, put a header above it"
                    .formatted(firstLine - 1, Phrases.some(headings, 5)));
        }
        unusedColumns = columns()
                .filter(column -> uses.values().stream().noneMatch(use -> use.columns.contains(column))
                        && !(heading(column).isEmpty() && values(column).all().isEmpty()))
                .boxed()
                .toList();
        var unused = unusedColumns.stream()
                .map(column -> heading(column).isEmpty() ? label(column) : heading(column))
                .toList();
        // A timetable is expected to hold more than is read from it, and may be a table of enrolments too.
        if (!unused.isEmpty() && !kind.toString().equals("timetable")) {
            note("columns not used as %s: %s".formatted(kind, Phrases.some(unused, 10)));
        }
    }

    /** As it was last described. */
    public List<Integer> unusedColumns() {
        return unusedColumns;
    }

    public void note(String text) {
        remarks.note(name(), text);
    }

    public void warn(String text) {
        remarks.warn(name(), text);
    }

    public BadInputException fault(String format, Object... arguments) {
        return new BadInputException("%s: %s", name(), String.format(Locale.ROOT, format, arguments));
    }
}

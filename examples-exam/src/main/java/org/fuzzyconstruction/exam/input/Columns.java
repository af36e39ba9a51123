package org.fuzzyconstruction.exam.input;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.table.Table;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;
import org.jspecify.annotations.Nullable;

/** A table whose columns have been given their meanings. Tells the user which were used, and what was passed over. */
final class Columns {
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|#{2,})");
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)[-\u2013\u2014]+|n/a|none|null|nan");
    private static final Pattern SUM = Pattern.compile("(?i)(grand |sub-?)?totals?( .*|:)?");

    private final Set<Heading> given = EnumSet.noneOf(Heading.class);
    private final Table table;
    private final TableKind kind;
    private final Notes notes;
    private final Map<Heading, HeaderSearch.Match> matches = new EnumMap<>(Heading.class);
    private final @Nullable Row header;
    private final long firstLine;

    Columns(Table table, TableKind kind, ReadOptions options, Notes notes) {
        this.table = table;
        this.kind = kind;
        this.notes = notes;
        var search = new HeaderSearch(table, kind, options);
        var rows = search.rows();
        if (rows.isEmpty()) {
            throw new BadInputException(
                    "%s: there are no rows. A table of %s needs the columns %s.", table.name(), kind, kind.required());
        }
        header = search.header().or(() -> unrecognisedHeader(rows)).orElse(null);
        firstLine = header == null ? firstDataRow(rows).line() : header.line() + 1;
        for (var heading : kind.headings()) {
            if (options.columns().containsKey(kind.key(heading))) {
                given.add(heading);
            }
            var match = match(heading, search, given.contains(heading));
            if (!match.columns().isEmpty()) {
                matches.put(heading, match);
            }
        }
        describe(rows);
    }

    /** A first row without digits, above rows that all have some, is a header in words that we do not know. */
    private static Optional<Row> unrecognisedHeader(List<Row> rows) {
        var first = firstDataRow(rows);
        Predicate<Row> hasDigits =
                row -> row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit));
        var below = rows.subList(rows.indexOf(first) + 1, rows.size());
        return !hasDigits.test(first) && !below.isEmpty() && below.stream().allMatch(hasDigits)
                ? Optional.of(first)
                : Optional.empty();
    }

    private static Row firstDataRow(List<Row> rows) {
        return rows.stream().filter(row -> row.cells().size() > 1).findFirst().orElse(rows.get(0));
    }

    private HeaderSearch.Match match(Heading heading, HeaderSearch search, boolean isGiven) {
        var first = header == null ? firstDataRow(search.rows()) : header;
        if (header == null && !isGiven) {
            int column = kind.headings().indexOf(heading);
            boolean exists = kind.required().contains(heading)
                    || search.rows().stream().anyMatch(row -> row.cells().size() > column);
            return new HeaderSearch.Match(exists ? List.of(column) : List.of(), HeaderSearch.Use.RIVALS);
        }
        var match = search.match(heading, first);
        String option = kind == TableKind.ENROLMENTS
                ? "--%s-column NAME".formatted(heading)
                : "--column %s=NAME".formatted(kind.key(heading));
        if (match.columns().isEmpty() && (isGiven || kind.required().contains(heading))) {
            throw first.fault(
                    "found no column for the %s among (%s). Name it with %s.",
                    heading, Phrases.some(first.cells(), 20), option);
        }
        boolean takesSeveral =
                heading == Heading.EXAM && kind == TableKind.ENROLMENTS && match.use() == HeaderSearch.Use.SERIES;
        if (match.columns().size() > 1 && match.use() != HeaderSearch.Use.PARTS && !takesSeveral) {
            throw first.fault(
                    "it is ambiguous which column is the %s: %s. Choose one with %s.",
                    heading, names(match, " or "), option);
        }
        return match;
    }

    private void describe(List<Row> rows) {
        String used = matches.entrySet().stream()
                .map(entry -> entry.getKey() + " = "
                        + names(entry.getValue(), entry.getValue().use() == HeaderSearch.Use.PARTS ? " + " : ", "))
                .collect(joining("; "));
        note("read as %s%s: %s", kind, header == null ? " without a header" : "", used);
        table.remarks().forEach(remark -> note("%s", remark));
        var title = rows.stream()
                .filter(row -> row.line() < firstLine && !row.equals(header))
                .toList();
        if (!title.isEmpty()) {
            note(
                    "passed over %s above the table, from (%s)",
                    Phrases.count(title.size(), "line"), title.get(0).cell(0));
        }
        if (header != null) {
            var unused = IntStream.range(0, header.cells().size())
                    .filter(column -> matches.values().stream()
                            .noneMatch(match -> match.columns().contains(column)))
                    .mapToObj(header::cell)
                    .filter(name -> !name.isEmpty())
                    .toList();
            if (!unused.isEmpty()) {
                note("columns not used: %s", Phrases.some(unused, 10));
            }
        }
    }

    private String names(HeaderSearch.Match match, String joint) {
        return match.columns().stream()
                .map(column -> header == null || header.cell(column).isEmpty()
                        ? "column " + (column + 1)
                        : '"' + header.cell(column) + '"')
                .collect(joining(joint));
    }

    void note(String format, Object... values) {
        notes.add(table.name(), String.format(Locale.ROOT, format, values));
    }

    String tableName() {
        return table.name();
    }

    boolean has(Heading heading) {
        return matches.containsKey(heading);
    }

    boolean hasHeader() {
        return header != null;
    }

    /** The header's own word for it, in plain form. */
    String headingText(Heading heading) {
        var match = matches.get(heading);
        return header == null || match == null
                ? ""
                : Heading.plain(header.cell(match.columns().get(0)));
    }

    /** Empty where the table has no such column. */
    String text(Heading heading, Row row) {
        var match = matches.get(heading);
        if (match == null) {
            return "";
        }
        return match.columns().size() == 1
                ? cell(row, match.columns().get(0))
                : match.columns().stream().map(column -> cell(row, column)).collect(joining());
    }

    /** What people type into a cell to say that it is empty. */
    static boolean isPlaceholder(String text) {
        return text.length() <= "none".length() && PLACEHOLDER.matcher(text).matches();
    }

    /** Refuses a row that adds up the others. */
    static void checkNoSum(String name, Row row) {
        if (!Character.isDigit(name.charAt(0)) && SUM.matcher(name).matches()) {
            throw row.fault("(%s) looks like a sum of the other rows. Remove the row.", name);
        }
    }

    String name(Heading heading, Row row) {
        String name = row.name(text(heading, row));
        if (name.isEmpty()) {
            throw row.fault("the %s is empty. Fill it in or remove the row.", heading);
        }
        return name;
    }

    /** The filled cells of a series. */
    List<String> series(Heading heading, Row row) {
        var match = requireNonNull(matches.get(heading));
        var cells = new ArrayList<String>(1);
        if (match.use() == HeaderSearch.Use.PARTS) {
            cells.add(text(heading, row));
        } else {
            match.columns().forEach(column -> cells.add(cell(row, column)));
        }
        cells.removeIf(String::isEmpty);
        return cells;
    }

    /** The filled cells without a heading that follow a series, unless the user has named its columns. */
    List<String> overflow(Heading heading, Row row) {
        var own = requireNonNull(matches.get(heading)).columns();
        int next = own.get(own.size() - 1) + 1;
        if (next >= row.cells().size() || given.contains(heading)) {
            return List.of();
        }
        return IntStream.range(next, row.cells().size())
                .takeWhile(column -> !isUsed(column)
                        && (header == null || header.cell(column).isEmpty()))
                .mapToObj(column -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private String cell(Row row, int column) {
        String cell = row.cell(column);
        if (cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches()) {
            throw row.fault("column %d holds the error %s. Mend its formula.", column + 1, cell);
        }
        return cell;
    }

    private boolean isUsed(int column) {
        return matches.values().stream().anyMatch(match -> match.columns().contains(column));
    }

    List<Row> firstRows(int count) {
        var rows = new ArrayList<Row>();
        table.readWhile(row -> !isData(row) || (rows.add(row) && rows.size() < count));
        return rows;
    }

    void forEachRow(Consumer<Row> visitor) {
        var repeatedHeaders = new Tally();
        table.forEach(row -> {
            if (isData(row)) {
                visitor.accept(row);
            } else if (row.line() >= firstLine) {
                repeatedHeaders.add(row);
            }
        });
        report(repeatedHeaders, "passed over %s that repeated the header");
    }

    /** The format takes the number of rows. */
    void report(Tally tally, String format) {
        if (tally.count() > 0) {
            note("%s (%s)", format.formatted(Phrases.count(tally.count(), "row")), tally);
        }
    }

    private boolean isData(Row row) {
        return row.line() >= firstLine && (header == null || !row.cells().equals(header.cells()));
    }
}

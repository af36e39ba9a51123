package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Lengths;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Rules;

/**
 * A table whose columns have been given their meanings: by the user, else by their headings or their places, else by
 * the last words of their headings, else by their values. Enrolments have too many layouts for this, and are weighed instead.
 */
final class Columns {
    /** How to know a column whose heading does not tell. */
    private static final Map<Heading, Predicate<String>> LOOKS = Map.of(
            Heading.DATE, Dates::isDate,
            Heading.START, text -> Quantities.isTimeOrRange(text) && !text.matches("\\d{1,3}|0?[0-5]:\\d\\d(:00)?"),
            Heading.END, text -> Quantities.time(text).isPresent() && !text.matches("\\d{1,3}|0?[0-5]:\\d\\d(:00)?"),
            Heading.SEATS, text -> text.matches("\\d{1,5}"),
            Heading.ROOM, text -> !text.matches("\\d+"),
            Heading.TITLE, text -> text.matches("(?s).*\\p{L}{3}.*") && !Lengths.isLength(text));

    private final HeadedTable table;
    private final TableKind kind;
    private final ReadOptions options;
    private final Map<Heading, List<Integer>> matches = new EnumMap<>(Heading.class);
    private final Optional<Lengths> lengths;

    Columns(HeadedTable table, TableKind kind, ReadOptions options) {
        this(table, kind, options, Map.of());
    }

    /** @param found the columns that the caller has already settled */
    Columns(HeadedTable table, TableKind kind, ReadOptions options, Map<Heading, List<Integer>> found) {
        this.table = table;
        this.kind = kind;
        this.options = options;
        if (!table.hasHeader() && table.sample().isEmpty()) {
            throw table.fault("there are no rows. A table of %s needs the columns %s.", kind, kind.required());
        }
        matches.putAll(found);
        kind.headings().forEach(this::matchAsGiven);
        boolean isInOrder = !table.hasHeader() && isInUsualOrder();
        open().forEach(isInOrder ? this::matchByPlace : this::matchByHeading);
        open().forEach(this::matchByEnding);
        open().forEach(this::matchByValues);
        open().forEach(this::matchBareId);
        if (open().contains(Heading.DATE)
                && has(Heading.START)
                && table.use(matches.getOrDefault(Heading.START, List.of()))
                        .values()
                        .mostly(Dates::hasDateAndTime)) {
            matches.put(Heading.DATE, matches.getOrDefault(Heading.START, List.of()));
        }
        kind.required().stream()
                .filter(heading -> !has(heading) && !(heading == Heading.PERIOD && has(Heading.DATE)))
                .findFirst()
                .ifPresent(heading -> {
                    throw table.fault(
                            "found no column for the %s among (%s). Name it with %s.",
                            heading, table.choices(), option(heading));
                });
        lengths = Optional.ofNullable(matches.get(Heading.MINUTES))
                .map(columns -> new Lengths(table, columns.get(0)))
                .or(() -> open().contains(Heading.MINUTES) && !has(Heading.END)
                        ? Lengths.infer(table, unused(), kind.key(Heading.MINUTES))
                        : Optional.empty());
        lengths.ifPresent(it -> matches.put(Heading.MINUTES, List.of(it.column())));
        describe();
    }

    private List<Heading> open() {
        return kind.headings().stream()
                .filter(heading -> !has(heading) && !options.columns().containsKey(kind.key(heading)))
                .toList();
    }

    List<Integer> unused() {
        return table.columns()
                .filter(column -> matches.entrySet().stream()
                        .noneMatch(used -> used.getKey() != Heading.APART_BY
                                && used.getValue().contains(column)))
                .boxed()
                .toList();
    }

    private void matchAsGiven(Heading heading) {
        String given = options.columns().get(kind.key(heading));
        if (given != null && !given.equals("none")) {
            var selection = table.select(given, "--column " + kind.key(heading));
            if (selection.columns().size() > 1 && !selection.isJoined()) {
                throw table.fault("(%s) is several columns. Choose one with %s.", given, option(heading));
            }
            matches.put(heading, selection.columns());
        }
    }

    /** A length in the title's place, or words in the length's, show that the order is another. */
    private boolean isInUsualOrder() {
        int title = kind.headings().indexOf(Heading.TITLE);
        int minutes = kind.headings().indexOf(Heading.MINUTES);
        return (title < 0 || !table.values(title).mostly(Lengths::isLength))
                && (minutes < 0
                        || !table.values(minutes)
                                .mostly(text -> !Lengths.isLength(text)
                                        || LOOKS.getOrDefault(Heading.END, it -> false)
                                                        .test(text)
                                                && kind == TableKind.PERIODS))
                && matches.getOrDefault(kind.headings().get(0), List.of(0)).equals(List.of(0));
    }

    private void matchByPlace(Heading heading) {
        int column = kind.headings().indexOf(heading);
        if (kind.required().contains(heading) || (unused().contains(column) && kind.isKnownByPlace(heading))) {
            matches.put(heading, List.of(column));
        }
    }

    private void matchByHeading(Heading heading) {
        var unused = unused();
        var columns =
                table.columnsHeaded(heading).stream().filter(unused::contains).toList();
        if (columns.size() > 1 && heading != Heading.TITLE && heading != Heading.BUILDING) {
            throw table.fault(
                    "it is ambiguous which column is the %s: %s. Choose one with %s.",
                    heading, table.labels(columns, " or "), option(heading));
        }
        if (!columns.isEmpty()) {
            matches.put(heading, columns.subList(0, 1));
        }
    }

    private Stream<Integer> unknown() {
        return unused().stream().filter(column -> !Heading.isKnown(table.heading(column)));
    }

    /** The values must agree, but a room may be called anything. */
    private void matchByEnding(Heading heading) {
        var columns = unknown()
                .filter(column -> LOOKS.containsKey(heading) && heading.ends(table.heading(column)))
                .filter(column -> heading == Heading.ROOM || looksLike(heading, column))
                .toList();
        if (columns.size() == 1) {
            matches.put(heading, columns);
        }
    }

    private boolean looksLike(Heading heading, int column) {
        var values = table.values(column);
        return values.mostly(LOOKS.getOrDefault(heading, text -> false))
                && !values.isRunningNumber()
                && !(heading == Heading.ROOM
                        && values.recur()
                        && bareIds().findAny().isPresent());
    }

    private Stream<Integer> bareIds() {
        return unused().stream()
                .filter(column -> Vocabulary.lists("id", table.heading(column))
                        && table.values(column).distinct().size()
                                == table.sample().size());
    }

    /** In a table of rooms, "id" is the room. Periods without times keep the labels that their days give them. */
    private void matchBareId(Heading heading) {
        boolean isLabel = kind == TableKind.PERIODS
                && heading == Heading.PERIOD
                && has(Heading.START)
                && table.sample().stream().allMatch(row -> Dates.isDate(text(Heading.DATE, row)));
        bareIds()
                .filter(column -> heading == Heading.ROOM
                        || (isLabel
                                && (table.heading(column).equalsIgnoreCase("id")
                                        || !table.values(column).isRunningNumber())))
                .min(Comparator.comparing(column -> table.values(column).isRunningNumber()))
                .ifPresent(column -> matches.put(heading, List.of(column)));
    }

    private void matchByValues(Heading heading) {
        var columns = unknown().filter(column -> looksLike(heading, column)).toList();
        // Of two times, the start comes first. And a wrong title harms no timetable.
        boolean takesFirst = heading == Heading.START || (heading == Heading.TITLE && !table.hasHeader());
        if (kind != TableKind.TIMETABLE
                && (columns.size() == 1 && heading != Heading.TITLE || takesFirst && !columns.isEmpty())) {
            matches.put(heading, columns.subList(0, 1));
            if (heading != Heading.TITLE) {
                table.warn("%s was taken as the %s, by its values (%s). If it is not, give %s"
                        .formatted(
                                table.label(columns.get(0)),
                                heading,
                                String.join(", ", table.values(columns.get(0)).examples()),
                                option(heading)));
            }
        }
    }

    String option(Heading heading) {
        return "--column %s=NAME".formatted(kind.key(heading));
    }

    private void describe() {
        var uses = new EnumMap<Heading, HeadedTable.Use>(Heading.class);
        matches.forEach((heading, columns) -> uses.put(heading, table.use(columns)));
        table.describe(kind, uses);
    }

    HeadedTable table() {
        return table;
    }

    boolean has(Heading heading) {
        return matches.containsKey(heading);
    }

    /** Whether it has the column, and something in it. */
    boolean fills(Heading heading) {
        return table.sample().stream().anyMatch(row -> !text(heading, row).isEmpty());
    }

    /** Empty where the table has no such column. */
    String text(Heading heading, Row row) {
        return matches.getOrDefault(heading, List.of()).stream()
                .map(column -> table.cell(row, column))
                .collect(joining());
    }

    /** The same, with a mark such as - or N/A read as empty. */
    String filled(Heading heading, Row row) {
        String text = text(heading, row);
        return Values.isPlaceholder(text) ? "" : text;
    }

    String name(Heading heading, Row row) {
        String name = row.name(text(heading, row));
        if (name.isEmpty()) {
            throw row.fault("the %s is empty. Fill it in or remove the row.", heading);
        }
        return name;
    }

    /** Zero where there is none. */
    int penalty(Row row) {
        String text = filled(Heading.PENALTY, row);
        if (!text.isEmpty()
                && !(text.matches("\\d{1,9}([.,]0+)?") && Rules.isWeight(Integer.parseInt(text.split("[.,]", 2)[0])))) {
            throw row.fault("the penalty (%s) is not a whole number from 0 to %d.", text, Rules.MOST_WEIGHT);
        }
        return text.isEmpty() ? 0 : Integer.parseInt(text.split("[.,]", 2)[0]);
    }

    /** Zero where there is none. */
    int minutes(Row row) {
        return lengths.map(it -> it.minutes(row)).orElse(0);
    }
}

package org.fuzzyconstruction.exam.column;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.table.Row;

/** The column of lengths: finding it, by its heading or its values, and reading it. */
public record Lengths(HeadedTable table, int column, boolean isInHours) {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::00)?");
    private static final Pattern LENGTH = Pattern.compile(
            "(?:(\\d{1,2}(?:[.,]\\d+)?) ?(?:hours?|hrs?|h) ?)?(?:(\\d{1,4})(?:[.,]0{1,2})? ?(minutes?|mins?|m|')?)?");
    private static final Pattern BARE = Pattern.compile("[\\d.,]+");
    private static final int MINUTES_A_DAY = 24 * 60;

    /** No exam is shorter, so a smaller bare number probably means hours. */
    private static final int FEWEST_MINUTES = 10;

    private static final int SHORTEST_USUAL = 30;
    private static final int LONGEST_USUAL = 360;
    private static final int QUARTER_HOUR = 15;

    public Lengths(HeadedTable table, int column) {
        this(table, column, Vocabulary.lists("hours.usual", table.heading(column)));
    }

    /**
     * Among columns whose headings do not tell, the only one that can hardly be anything but lengths. Warns of that
     * guess, and of any column that may be lengths and is left out.
     */
    public static Optional<Lengths> infer(HeadedTable table, List<Integer> unused, String key) {
        var possible = unused.stream()
                .filter(column -> !Heading.isKnown(table.heading(column))
                        || Heading.START.rank(table.heading(column)) == Heading.DOUBTFUL)
                .filter(column -> table.values(column).mostly(Lengths::mayBeLength))
                .toList();
        var sure = possible.stream()
                .filter(column -> table.values(column).always(Lengths::isUsualLength))
                .toList();
        if (sure.size() == 1) {
            table.warn("%s was taken as the lengths, by its values (%s). If it is not, give --column %s=none"
                    .formatted(
                            table.label(sure.get(0)),
                            String.join(", ", table.values(sure.get(0)).examples()),
                            key));
            return Optional.of(new Lengths(table, sure.get(0)));
        }
        possible.forEach(column -> table.warn("%s (%s) was not used. If it holds the lengths, give --column %s=%d"
                .formatted(
                        table.label(column),
                        String.join(", ", table.values(column).examples()),
                        key,
                        column + 1)));
        return Optional.empty();
    }

    public static boolean isLength(String text) {
        return parse(text, false).isPresent();
    }

    private static boolean isUsualLength(String text) {
        return parse(text, false).stream()
                .anyMatch(minutes -> minutes >= SHORTEST_USUAL
                        && minutes <= LONGEST_USUAL
                        && (minutes % QUARTER_HOUR == 0 || !BARE.matcher(text).matches()));
    }

    private static boolean mayBeLength(String text) {
        return text.matches("[1-4]([.,](0|5|25|75)0?)?")
                || parse(text, false).stream().anyMatch(minutes -> minutes % 5 == 0 && minutes <= LONGEST_USUAL);
    }

    /** Zero for an empty cell. A bare number is minutes, unless the heading says hours. */
    public int minutes(Row row) {
        String text = table.cell(row, column);
        if (text.isEmpty() || Values.isPlaceholder(text)) {
            return 0;
        }
        return parse(text, isInHours)
                .orElseThrow(() -> row.fault(
                        "the length (%s) is not a number of minutes from %d to %d. Write it like 120, 2:00 or 2h, or head"
                                + " the column \"hours\".",
                        text, FEWEST_MINUTES, MINUTES_A_DAY));
    }

    private static OptionalInt parse(String written, boolean isInHours) {
        String text = written.toLowerCase(Locale.ROOT);
        var clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return OptionalInt.of(60 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)));
        }
        var length = LENGTH.matcher(isInHours && BARE.matcher(text).matches() ? text + "h" : text);
        if (!length.matches()) {
            return OptionalInt.empty();
        }
        double hours =
                length.group(1) == null ? 0 : Double.parseDouble(length.group(1).replace(',', '.'));
        int minutes = (int) Math.round(60 * hours) + (length.group(2) == null ? 0 : Integer.parseInt(length.group(2)));
        boolean isBare = length.group(1) == null && length.group(3) == null;
        return minutes >= (isBare ? FEWEST_MINUTES : 1) && minutes <= MINUTES_A_DAY
                ? OptionalInt.of(minutes)
                : OptionalInt.empty();
    }
}

package org.fuzzyconstruction.exam.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.table.Row;
import org.jspecify.annotations.Nullable;

/** Reads dates in their common spellings. All dates of a table share one order of day and month. */
final class Dates {
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ?");
    private static final Pattern TIME =
            Pattern.compile("(?:(?<=\\d)t|,? )(\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]\\.?m\\.?)?"
                    + "(?: ?[-\u2013] ?\\d{1,2}:\\d\\d(?: ?[ap]m)?)?)z?$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/. ](\\d{1,2})[-/. ](\\d{1,2})|(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2})([-/. ]|:(?=.*\\d{4})) ?(\\d{1,2})[-/.: ] ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th)?[-/. ]*(?:of )?([a-z]{3,9})[-/., ]*(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("([a-z]{3,9})[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d\\d)");

    /** A spreadsheet's count of days, from 1982 to 2064. */
    private static final Pattern SERIAL = Pattern.compile("[3-5]\\d{4}");

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int MONTHS = 12;

    private final ReadOptions.@Nullable DateOrder order;

    /** Without a given order, a date such as 25/04/2027 among the examples settles it. */
    Dates(ReadOptions.@Nullable DateOrder given, List<String> examples) {
        order = given != null
                ? given
                : examples.stream()
                        .flatMap(text -> orderShownBy(text).stream())
                        .findFirst()
                        .orElse(null);
    }

    private static Optional<ReadOptions.DateOrder> orderShownBy(String text) {
        var date = YEAR_LAST.matcher(dateOnly(text));
        if (date.matches() && Integer.parseInt(date.group(1)) > MONTHS) {
            return Optional.of(ReadOptions.DateOrder.DMY);
        }
        return date.matches() && Integer.parseInt(date.group(3)) > MONTHS
                ? Optional.of(ReadOptions.DateOrder.MDY)
                : Optional.empty();
    }

    /** Whether it is a date in some order of day and month. */
    static boolean isDate(String text) {
        var row = new Row("", 0, List.of());
        return !text.matches("\\d{1,4}")
                && Arrays.stream(ReadOptions.DateOrder.values())
                        .anyMatch(order ->
                                new Dates(order, List.of()).parse(text, row).isPresent());
    }

    static boolean hasDateAndTime(String text) {
        return !timePart(text).isEmpty() && isDate(text);
    }

    static boolean isMonth(String name) {
        return name.length() >= 3 && month(name) > 0;
    }

    /** The time of day, or the range of times, that follows the date; or nothing. */
    static String timePart(String text) {
        var time = TIME.matcher(text.toLowerCase(Locale.ROOT));
        return time.find() ? time.group(1) : "";
    }

    private static String dateOnly(String text) {
        return WEEKDAY.matcher(TIME.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst(""))
                .replaceFirst("");
    }

    /** Empty for text that is no date. */
    Optional<LocalDate> parse(String text, Row row) {
        try {
            return parse(dateOnly(text), text, row);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private Optional<LocalDate> parse(String date, String text, Row row) {
        var match = YEAR_FIRST.matcher(date);
        if (match.matches()) {
            int first = match.group(1) == null ? 4 : 1;
            return date(match.group(first), Integer.parseInt(match.group(first + 1)), match.group(first + 2));
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            boolean isDayFirst = isDayFirst(match, text, row);
            return date(
                    match.group(4), Integer.parseInt(match.group(isDayFirst ? 3 : 1)), match.group(isDayFirst ? 1 : 3));
        }
        if (match.usePattern(DAY_THEN_NAME).matches()) {
            return date(match.group(3), month(match.group(2)), match.group(1));
        }
        if (match.usePattern(NAME_THEN_DAY).matches()) {
            return date(match.group(3), month(match.group(1)), match.group(2));
        }
        return SERIAL.matcher(date).matches()
                ? Optional.of(SERIAL_ZERO.plusDays(Integer.parseInt(date)))
                : Optional.empty();
    }

    private boolean isDayFirst(Matcher date, String text, Row row) {
        if (order != null) {
            return order == ReadOptions.DateOrder.DMY;
        }
        // Those who write dots or colons put the day first.
        if (date.group(2).matches("[.:]") || Integer.parseInt(date.group(1)) == Integer.parseInt(date.group(3))) {
            return true;
        }
        return orderShownBy(text)
                        .orElseThrow(() -> row.fault(
                                "the date (%s) is ambiguous: the day or the month could come first. Give --date-order dmy or --date-order mdy, or write it like 2027-04-03.",
                                text))
                == ReadOptions.DateOrder.DMY;
    }

    private static Optional<LocalDate> date(String year, int month, String day) {
        return Optional.of(
                LocalDate.of(Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0), month, Integer.parseInt(day)));
    }

    /** Zero for an unknown name. */
    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }
}

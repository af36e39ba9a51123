package org.fuzzyconstruction.exam.input;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.table.Row;

/** Reads times of day and counts in their common spellings. */
final class Quantities {
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2})(?:[:.h]?(\\d\\d))?(?::\\d\\d(?:\\.\\d+)?)? ?(?:([ap])\\.? ?m\\.?|h|hrs)?");
    private static final Pattern DAY_FRACTION = Pattern.compile("0[.,]\\d+");
    private static final Pattern RANGE = Pattern.compile("(?i)(.{1,12}?) ?(?:[-\u2013\u2014~]|to|bis) ?(.{1,12})");
    private static final Pattern COUNT =
            Pattern.compile("(\\d{1,7}|\\d{1,3}(?:[, ']\\d{3}){1,2}|\\d\\.\\d{3})(?:[.,]0{1,2})?");
    private static final int MINUTES_A_DAY = 24 * 60;

    private Quantities() {}

    static LocalTime time(String text, Row row) {
        return time(text)
                .orElseThrow(() -> row.fault("the time (%s) cannot be read. Write it like 09:00 or 2:30 pm.", text));
    }

    static Optional<LocalTime> time(String text) {
        String time = Dates.timePart(text).isEmpty() ? text.toLowerCase(Locale.ROOT) : Dates.timePart(text);
        if (DAY_FRACTION.matcher(time).matches()) {
            return Optional.of(LocalTime.MIDNIGHT.plusMinutes(Math.round(decimal(time) * MINUTES_A_DAY)));
        }
        var match = TIME.matcher(time.equals("noon") ? "12:00" : time);
        if (!match.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(match.group(1));
        int minute = match.group(2) == null ? 0 : Integer.parseInt(match.group(2));
        String half = match.group(3);
        if (hour > (half == null ? 23 : 12) || minute > 59) {
            return Optional.empty();
        }
        return Optional.of(LocalTime.of(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0), minute));
    }

    /** The time itself, or the first of a range. */
    static String startOf(String text) {
        return range(text).map(range -> range.get(0)).orElse(text);
    }

    static LocalTime start(String timeOrRange, Row row) {
        String text = startOf(timeOrRange);
        var start = time(text, row);
        if (start.getHour() < 6 && text.matches("\\d([:.]\\d\\d)?")) {
            throw row.fault(
                    "the time (%s) is ambiguous: night or afternoon? Write it like 14:00, 2 pm or 02:00.", text);
        }
        return start;
    }

    /** To the end of the range, or else to the end given. Zero where there is neither. */
    static int minutes(String timeOrRange, String givenEnd, Row row) {
        String end = range(timeOrRange).map(range -> range.get(1)).orElse(givenEnd);
        if (end.isEmpty()) {
            return 0;
        }
        long minutes = Duration.between(start(timeOrRange, row), time(end, row)).toMinutes();
        if (minutes <= 0) {
            throw row.fault("the end (%s) is not after the start. Write it like 14:00 or 2 pm.", end);
        }
        return (int) minutes;
    }

    static boolean isTimeOrRange(String text) {
        return time(text).isPresent() || range(text).isPresent();
    }

    /** The start and the end of "09:00-12:00", each readable by itself. In "2-5 pm" both are pm, and "10-1" ends at 13. */
    static Optional<List<String>> range(String text) {
        // The year of a date is no time of day.
        var range = RANGE.matcher(Dates.hasDateAndTime(text) ? Dates.timePart(text) : text);
        if (!range.matches()
                || time(range.group(1)).isEmpty()
                || time(range.group(2)).isEmpty()) {
            return Optional.empty();
        }
        String start = range.group(1);
        String end = range.group(2);
        var endTime = time(end).orElseThrow();
        if (end.matches("(?i).*p\\.? ?m\\.?")
                && time(start + " pm").filter(endTime::isAfter).isPresent()) {
            return Optional.of(List.of(start + " pm", end));
        }
        boolean endsAfterNoon =
                endTime.isBefore(time(start).orElseThrow()) && time(end + " pm").isPresent();
        return Optional.of(List.of(start, endsAfterNoon ? end + " pm" : end));
    }

    static int seats(String text, Row row) {
        var count = COUNT.matcher(text);
        if (!count.matches()) {
            throw row.fault("the seats (%s) are not a whole number. Write them like 120.", text);
        }
        return Integer.parseInt(count.group(1).replaceAll("\\D", ""));
    }

    private static double decimal(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}

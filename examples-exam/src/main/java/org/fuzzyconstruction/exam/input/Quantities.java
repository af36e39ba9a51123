package org.fuzzyconstruction.exam.input;

import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.table.Row;

/** Reads times of day, lengths and counts in their common spellings. */
final class Quantities {
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2})(?:[:.h]?(\\d\\d))?(?::\\d\\d(?:\\.\\d+)?)? ?(?:([ap])\\.? ?m\\.?|h|hrs)?");
    private static final Pattern DAY_FRACTION = Pattern.compile("0[.,]\\d+");
    private static final Pattern CLOCK_LENGTH = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::00)?");
    private static final Pattern LENGTH = Pattern.compile(
            "(?:(\\d{1,2}(?:[.,]\\d+)?) ?(?:hours?|hrs?|h) ?)?(?:(\\d{1,4})(?:[.,]0{1,2})? ?(minutes?|mins?|m)?)?");
    private static final Pattern COUNT =
            Pattern.compile("(\\d{1,7}|\\d{1,3}(?:[, ']\\d{3}){1,2}|\\d\\.\\d{3})(?:[.,]0{1,2})?");
    private static final int MINUTES_A_DAY = 24 * 60;

    /** No exam is shorter, so a smaller bare number probably means hours. */
    private static final int FEWEST_MINUTES = 10;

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

    /** Zero for an empty cell. A bare number is minutes, unless the heading says hours. */
    static int minutes(Columns columns, Row row) {
        String text = columns.text(Heading.MINUTES, row).toLowerCase(Locale.ROOT);
        if (text.isEmpty()) {
            return 0;
        }
        var clock = CLOCK_LENGTH.matcher(text);
        if (clock.matches()) {
            return 60 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2));
        }
        boolean isHours = columns.headingText(Heading.MINUTES).matches(".*(hours|hrs|(duration|length)h)")
                && text.matches("[\\d.,]+");
        var length = LENGTH.matcher(isHours ? text + "h" : text);
        if (length.matches()) {
            long minutes = (length.group(1) == null ? 0 : Math.round(60 * decimal(length.group(1))))
                    + (length.group(2) == null ? 0 : Integer.parseInt(length.group(2)));
            boolean isBare = length.group(1) == null && length.group(3) == null;
            if (minutes >= (isBare ? FEWEST_MINUTES : 1) && minutes <= MINUTES_A_DAY) {
                return (int) minutes;
            }
        }
        throw row.fault(
                "the length (%s) is not a number of minutes from %d to %d. Write it like 120, 2:00 or 2h.",
                text, FEWEST_MINUTES, MINUTES_A_DAY);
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

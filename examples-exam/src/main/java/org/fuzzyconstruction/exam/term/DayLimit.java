package org.fuzzyconstruction.exam.term;

import java.util.Optional;
import java.util.regex.Pattern;

/** No student has more than so many exams in any so many calendar days. */
public record DayLimit(int exams, int days) {
    private static final Pattern TEXT = Pattern.compile("([1-9]\\d{0,2}) ?/ ?([1-9]\\d{0,2})");

    /** As in 3/5. Empty if it is not. */
    public static Optional<DayLimit> parse(String text) {
        var match = TEXT.matcher(text.strip());
        return match.matches()
                ? Optional.of(new DayLimit(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))))
                : Optional.empty();
    }

    /** Whether the run of days that starts on the first includes the other. */
    public boolean spans(long firstDay, long day) {
        return day >= firstDay && day < firstDay + days;
    }

    /** For a message. */
    public String phrase() {
        return days == 1 ? exams + " a day" : "%d in %d days".formatted(exams, days);
    }

    @Override
    public String toString() {
        return exams + "/" + days;
    }
}

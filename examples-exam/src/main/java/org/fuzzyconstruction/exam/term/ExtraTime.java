package org.fuzzyconstruction.exam.term;

import java.util.Optional;
import java.util.regex.Pattern;

/** What a student gets on top of an exam's length: a percentage, or minutes. */
public record ExtraTime(int amount, boolean isPercentage) {
    private static final int MOST = 1440;
    private static final Pattern TEXT = Pattern.compile("(?i)\\+? ?(\\d{1,4})(?:[.,]0+)? ?(%|minutes?|mins?|m)?");

    /** As {@link #toString} writes it, or with "min". Empty if it is neither. */
    public static Optional<ExtraTime> parse(String text) {
        var match = TEXT.matcher(text.strip());
        return match.matches() && Integer.parseInt(match.group(1)) <= MOST
                ? Optional.of(new ExtraTime(Integer.parseInt(match.group(1)), "%".equals(match.group(2))))
                : Optional.empty();
    }

    /** Rounds up to a whole minute. */
    public int addTo(int minutes) {
        return minutes + (isPercentage ? (int) Math.ceil((long) minutes * amount / 100.0) : amount);
    }

    @Override
    public String toString() {
        return amount + (isPercentage ? "%" : "");
    }
}

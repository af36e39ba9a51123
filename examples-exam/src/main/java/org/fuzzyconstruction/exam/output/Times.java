package org.fuzzyconstruction.exam.output;

import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;

/** Days, lengths and ends as the papers give them. */
final class Times {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter MADE =
            DateTimeFormatter.ofPattern("'Made' d MMM yyyy, HH:mm z", Locale.ENGLISH);
    private static final int MINUTES_AN_HOUR = 60;

    private Times() {}

    /** When the last of some students finishes. Empty unless extra time makes that later than the usual end. */
    static Optional<LocalTime> lastEnd(Period period, Exam exam, int longestMinutes) {
        return period.endAfter(longestMinutes).filter(end -> longestMinutes > exam.minutes());
    }

    /** An exam of unknown length is at least over by the end of its period. */
    static String endText(Period period, int minutes) {
        return period.endAfter(minutes)
                .map(LocalTime::toString)
                .or(() -> period.endAfter(period.minutes()).map(end -> "by " + end))
                .orElse("");
    }

    /** As in "1 h 30 min". Empty where it is unknown. */
    static String lengthText(int minutes) {
        int hours = minutes / MINUTES_AN_HOUR;
        int rest = minutes % MINUTES_AN_HOUR;
        return ((hours > 0 ? hours + " h " : "") + (rest > 0 ? rest + " min" : "")).strip();
    }

    /** As in "25%" or "30 min". Empty for a student who has none. */
    static String extraTimeText(Exam exam, String student) {
        var extra = exam.extraTimes().get(student);
        return extra == null ? "" : extra + (extra.isPercentage() ? "" : " min");
    }

    /** For each printout, so that one can be told from its revision. */
    static String madeText(ZonedDateTime moment) {
        return MADE.format(moment);
    }

    /** In a term without days, a period stands for one. */
    static String dayText(Period period) {
        if (period.start() != null) {
            return DAY.format(period.start());
        }
        return period.dayNumber() > 0 ? "Day " + period.dayNumber() : periodText(period);
    }

    static String whenText(Period period) {
        if (period.start() != null) {
            return dayText(period) + ", " + period.timeText();
        }
        return period.dayNumber() > 0 && isNumbered(period)
                ? dayText(period) + ", period " + period.label()
                : periodText(period);
    }

    static String whenText(Optional<Period> period) {
        return period.map(Times::whenText).orElse("No period");
    }

    /** A label such as "Monday AM" speaks for itself. */
    static String periodText(Period period) {
        return isNumbered(period) ? "Period " + period.label() : period.label();
    }

    private static boolean isNumbered(Period period) {
        return period.label().chars().allMatch(Character::isDigit);
    }
}

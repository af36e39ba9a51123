package org.fuzzyconstruction.exam.term;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A time at which exams can be sat.
 *
 * @param index its place in time, from 0
 * @param start null in a term without dates
 * @param minutes zero where unknown, which fits any exam
 * @param dayNumber from 1, where a term has days but no dates; otherwise zero
 * @param penalty the cost of each exam in it
 */
public record Period(int index, String label, @Nullable LocalDateTime start, int minutes, int dayNumber, int penalty) {
    public Period(int index, String label, @Nullable LocalDateTime start, int minutes) {
        this(index, label, start, minutes, 0, 0);
    }

    public static Period onDay(int index, String label, int dayNumber, int minutes) {
        return new Period(index, label, null, minutes, dayNumber, 0);
    }

    /** One that a timetable names, and that has yet to be looked up in the term. Its label may be empty. */
    public static Period written(String label, @Nullable LocalDateTime start) {
        return new Period(Schedule.UNPLACED, label, start, 0);
    }

    /** Periods without dates, labelled from 1. */
    public static List<Period> numbered(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> new Period(index, String.valueOf(index + 1), null, 0))
                .toList();
    }

    public Period penalised(int newPenalty) {
        return new Period(index, label, start, minutes, dayNumber, newPenalty);
    }

    /** Consecutive for consecutive days. In a term without days, each period is one of its own. */
    public long day() {
        if (start != null) {
            return start.toLocalDate().toEpochDay();
        }
        return dayNumber > 0 ? dayNumber : index;
    }

    /** A label can change when periods are added, so it counts only where there are no dates. */
    public boolean isAt(Period other) {
        return start != null && other.start != null ? start.equals(other.start) : label.equals(other.label);
    }

    /** Empty without dates, or where the length is unknown. */
    public Optional<LocalTime> endAfter(int length) {
        return Optional.ofNullable(start)
                .filter(known -> length > 0)
                .map(known -> known.toLocalTime().plusMinutes(length));
    }

    /** For a message. */
    public String dayText() {
        return start == null ? "day " + day() : dateText();
    }

    public String dateText() {
        return start == null ? "" : start.toLocalDate().toString();
    }

    public String timeText() {
        return start == null ? "" : start.toLocalTime().toString();
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Period period
                && index == period.index
                && minutes == period.minutes
                && dayNumber == period.dayNumber
                && penalty == period.penalty
                && label.equals(period.label)
                && Objects.equals(start, period.start);
    }

    @Override
    public String toString() {
        if (label.isEmpty()) {
            return dateText() + " " + timeText();
        }
        return start == null ? "period " + label : "period %s (%s %s)".formatted(label, dateText(), timeText());
    }
}

package org.fuzzyconstruction.exam.term;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A paper to be sat.
 *
 * @param minutes zero where unknown, which fits any period
 * @param group exams with the same non-empty group sit in the same period
 * @param fixed the indices of the only periods that it may take; empty for no such rule
 * @param forbidden the indices of periods that it may not take
 * @param isAlone whether it needs its rooms to itself
 * @param rooms the indices of the only rooms that it may use; empty for no such rule, or {@link #NO_ROOM}
 * @param extraTimes by the student's id
 */
public record Exam(
        String code,
        String title,
        int minutes,
        String group,
        Set<Integer> fixed,
        Set<Integer> forbidden,
        boolean isAlone,
        Set<Integer> rooms,
        Map<String, ExtraTime> extraTimes) {
    /** The rooms of an exam that takes a period and no seat. No room has this index. */
    public static final Set<Integer> NO_ROOM = Set.of(-1);

    public Exam(String code, String title, int minutes, String group, Set<Integer> fixed, Set<Integer> forbidden) {
        this(code, title, minutes, group, fixed, forbidden, false, Set.of(), Map.of());
    }

    public static Exam plain(String code) {
        return new Exam(code, "", 0, "", Set.of(), Set.of());
    }

    public Exam described(String newTitle, int newMinutes) {
        return new Exam(code, newTitle, newMinutes, group, fixed, forbidden, isAlone, rooms, extraTimes);
    }

    public Exam alone() {
        return seated(true, rooms);
    }

    public Exam seated(boolean newIsAlone, Set<Integer> newRooms) {
        return new Exam(code, title, minutes, group, fixed, forbidden, newIsAlone, newRooms, extraTimes);
    }

    public Exam with(Map<String, ExtraTime> newExtraTimes) {
        return new Exam(code, title, minutes, group, fixed, forbidden, isAlone, rooms, newExtraTimes);
    }

    public boolean needsRoom() {
        return !rooms.equals(NO_ROOM);
    }

    public boolean mayUse(int room) {
        return rooms.isEmpty() || rooms.contains(room);
    }

    /** With any extra time. Zero where the exam's length is unknown. */
    public int minutesOf(String student) {
        var extra = extraTimes.get(student);
        return extra == null || minutes == 0 ? minutes : extra.addTo(minutes);
    }

    /** The student who takes longest, if any has extra time. */
    public Optional<String> lastToFinish() {
        return extraTimes.keySet().stream().sorted().max(Comparator.comparingInt(this::minutesOf));
    }

    public int longestMinutes() {
        return lastToFinish().map(this::minutesOf).orElse(minutes);
    }

    /** Why the exam cannot take a period whatever else is in it, as a phrase that follows its code. */
    public Optional<String> objectionTo(Period period) {
        if (period.minutes() > 0 && minutes > period.minutes()) {
            return Optional.of(
                    "is longer than the period (%d minutes against %d)".formatted(minutes, period.minutes()));
        }
        if (period.minutes() > 0 && longestMinutes() > period.minutes()) {
            return Optional.of("is longer than the period with the extra time of student %s (%d minutes against %d)"
                    .formatted(lastToFinish().orElseThrow(), longestMinutes(), period.minutes()));
        }
        if (!fixed.isEmpty() && !fixed.contains(period.index())) {
            return Optional.of("is fixed to another period");
        }
        return forbidden.contains(period.index()) ? Optional.of("is forbidden in the period") : Optional.empty();
    }
}

package org.fuzzyconstruction.exam.term;

import java.util.Optional;
import java.util.Set;

/**
 * A paper to be sat.
 *
 * @param minutes zero where unknown, which fits any period
 * @param group exams with the same non-empty group sit in the same period
 * @param fixed the indices of the only periods that it may take; empty for no such rule
 * @param forbidden the indices of periods that it may not take
 * @param isAlone whether it needs its room to itself
 */
public record Exam(String code, String title, int minutes, String group, Set<Integer> fixed, Set<Integer> forbidden, boolean isAlone) {
    public Exam(String code, String title, int minutes, String group, Set<Integer> fixed, Set<Integer> forbidden) {
        this(code, title, minutes, group, fixed, forbidden, false);
    }
    public static Exam plain(String code) {
        return new Exam(code, "", 0, "", Set.of(), Set.of());
    }

    public Exam described(String newTitle, int newMinutes) {
        return new Exam(code, newTitle, newMinutes, group, fixed, forbidden, isAlone); }

    public Exam alone() {
        return new Exam(code, title, minutes, group, fixed, forbidden, true);
    }

    /** Why the exam cannot take a period whatever else is in it, as a phrase that follows its code. */
    public Optional<String> objectionTo(Period period) {
        if (period.minutes() > 0 && minutes > period.minutes()) {
            return Optional.of("is longer than the period (%d minutes against %d)".formatted(minutes, period.minutes()));
        }
        if (!fixed.isEmpty() && !fixed.contains(period.index())) {
            return Optional.of("is fixed to another period");
        }
        return forbidden.contains(period.index()) ? Optional.of("is forbidden in the period") : Optional.empty();
    }
}

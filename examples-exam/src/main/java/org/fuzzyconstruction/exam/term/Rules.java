package org.fuzzyconstruction.exam.term;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The office's own settings. The first three weights are the cost for one student of two exams that close, and apply
 * with dates.
 *
 * @param maxPerDay zero for no limit
 * @param spread with dates, two exams of a student that are at most so many periods apart cost 1 more
 * @param mixedDurations the cost of each length of exam after the first in one room and period
 * @param isOneRoomEach whether an exam takes exactly one room, which the solver chooses; otherwise it may be split
 * @param maxInDays limits over several days
 * @param hasSpecialArrangements whether a group stays together even though a student takes two of its exams
 */
public record Rules(
        int maxPerDay,
        int inARow,
        int sameDay,
        int nextDay,
        int spread,
        int mixedDurations,
        FrontLoad frontLoad,
        boolean isOneRoomEach,
        List<DayLimit> maxInDays,
        boolean hasSpecialArrangements) {
    public static final Rules DEFAULT = new Rules(0, 16, 8, 2);
    public static final int MOST_WEIGHT = 10_000;

    public Rules {
        if (maxPerDay < 0 || !IntStream.of(inARow, sameDay, nextDay).allMatch(Rules::isWeight)) {
            throw new BadInputException(
                    "The weights (%d,%d,%d) must be from 0 to %d, and the daily limit (%d) not negative.",
                    inARow, sameDay, nextDay, MOST_WEIGHT, maxPerDay);
        }
    }

    public Rules(int maxPerDay, int inARow, int sameDay, int nextDay) {
        this(maxPerDay, inARow, sameDay, nextDay, 0, 0, FrontLoad.NONE, false);
    }

    public Rules(
            int maxPerDay,
            int inARow,
            int sameDay,
            int nextDay,
            int spread,
            int mixedDurations,
            FrontLoad frontLoad,
            boolean isOneRoomEach) {
        this(maxPerDay, inARow, sameDay, nextDay, spread, mixedDurations, frontLoad, isOneRoomEach, List.of(), false);
    }

    /** Whether the number may be a weight or a penalty. */
    public static boolean isWeight(int number) {
        return number >= 0 && number <= MOST_WEIGHT;
    }

    public Rules with(int newMaxPerDay, int newInARow, int newSameDay, int newNextDay) {
        return new Rules(
                newMaxPerDay,
                newInARow,
                newSameDay,
                newNextDay,
                spread,
                mixedDurations,
                frontLoad,
                isOneRoomEach,
                maxInDays,
                hasSpecialArrangements);
    }

    public Rules with(FrontLoad newFrontLoad, List<DayLimit> newMaxInDays, boolean newHasSpecialArrangements) {
        return new Rules(
                maxPerDay,
                inARow,
                sameDay,
                nextDay,
                spread,
                mixedDurations,
                newFrontLoad,
                isOneRoomEach,
                newMaxInDays,
                newHasSpecialArrangements);
    }

    public Rules withOneRoomEach(int newMixedDurations) {
        return new Rules(
                maxPerDay, inARow, sameDay, nextDay, spread, newMixedDurations, frontLoad, true, maxInDays, false);
    }

    /** The daily limit, and those over several days. */
    public List<DayLimit> dayLimits() {
        return maxPerDay == 0
                ? maxInDays
                : Stream.concat(Stream.of(new DayLimit(maxPerDay, 1)), maxInDays.stream())
                        .distinct()
                        .toList();
    }

    public boolean limitsDays() {
        return maxPerDay > 0 || !maxInDays.isEmpty();
    }
}

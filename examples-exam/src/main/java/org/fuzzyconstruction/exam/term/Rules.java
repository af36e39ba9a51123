package org.fuzzyconstruction.exam.term;

import java.util.stream.IntStream;

/**
 * The office's own settings. The weights are the cost for one student of two exams that close, and apply with dates.
 *
 * @param maxPerDay zero for no limit
 */
public record Rules(int maxPerDay, int inARow, int sameDay, int nextDay) {
    public static final Rules DEFAULT = new Rules(0, 16, 8, 2);
    public static final int MOST_WEIGHT = 10_000;

    public Rules {
        if (maxPerDay < 0
                || IntStream.of(inARow, sameDay, nextDay).anyMatch(weight -> weight < 0 || weight > MOST_WEIGHT)) {
            throw new BadInputException(
                    "The weights (%d,%d,%d) must be from 0 to %d, and the daily limit (%d) not negative.",
                    inARow, sameDay, nextDay, MOST_WEIGHT, maxPerDay);
        }
    }

    public boolean limitsDays() {
        return maxPerDay > 0;
    }
}

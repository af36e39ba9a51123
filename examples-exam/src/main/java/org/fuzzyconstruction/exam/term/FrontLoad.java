package org.fuzzyconstruction.exam.term;

import java.util.Arrays;

/** Each of so many largest exams costs the weight if it is in so many last periods. */
public record FrontLoad(int exams, int periods, int weight) {
    public static final FrontLoad NONE = new FrontLoad(0, 0, 0);

    private static final int LARGE_SHARE = 10;

    /** For each of its students, as much as two exams on one day cost by default. */
    private static final int COST_PER_STUDENT = 8;

    /** The largest tenth of the exams should be in the first half of the periods. */
    public static FrontLoad suiting(Term term) {
        int[] sizes = term.examSizes();
        int exams = Math.max(1, sizes.length / LARGE_SHARE);
        double meanSize = Arrays.stream(sizes)
                .sorted()
                .skip(Math.max(0, sizes.length - exams))
                .average()
                .orElse(0);
        return new FrontLoad(
                exams, term.periods().size() / 2, (int) Math.min(Rules.MOST_WEIGHT, COST_PER_STUDENT * meanSize));
    }
}

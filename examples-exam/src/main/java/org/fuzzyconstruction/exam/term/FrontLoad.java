package org.fuzzyconstruction.exam.term;

/** Each of so many largest exams costs the weight if it is in so many last periods. */
public record FrontLoad(int exams, int periods, int weight) {
    public static final FrontLoad NONE = new FrontLoad(0, 0, 0);
}

package org.fuzzyconstruction.exam.term;

/** A hard rule on the periods of two different exams, which it names by their indices. */
public record Relation(int exam, Kind kind, int other) {
    /** Where the exam stands to the other. */
    public enum Kind {
        AFTER,
        APART,
        TOGETHER
    }
}

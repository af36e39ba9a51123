package org.fuzzyconstruction.exam.term;

/**
 * Someone who sits exams.
 *
 * @param name empty where the input has none
 * @param exams their indices: at least one, ascending, each once
 */
public record Student(String id, String name, int[] exams) {
    public Student(String id, int[] exams) {
        this(id, "", exams);
    }
}

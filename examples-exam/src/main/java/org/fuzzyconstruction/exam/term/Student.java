package org.fuzzyconstruction.exam.term;

/** A student, and the indices of their exams: at least one, ascending, each once. */
public record Student(String id, int[] exams) {}

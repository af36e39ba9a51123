package org.fuzzyconstruction.exam.term;

/**
 * So many of an exam's students who sit in one room. An exam's shares take its students in the order of the enrolments.
 *
 * @param room its index in the term
 */
public record Share(int room, int students) {}

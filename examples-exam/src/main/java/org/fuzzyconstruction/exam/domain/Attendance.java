package org.fuzzyconstruction.exam.domain;

/**
 * A sitting of a student who has enough exams to break a limit on days.
 *
 * @param maxPerDay the fewest exams that any such limit allows
 */
public record Attendance(int student, int sitting, int maxPerDay) {}

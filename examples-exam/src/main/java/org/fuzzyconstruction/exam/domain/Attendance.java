package org.fuzzyconstruction.exam.domain;

/** A sitting of a student who has enough exams to break the daily limit. */
public record Attendance(int student, int sitting, int maxPerDay) {}

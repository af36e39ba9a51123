package org.fuzzyconstruction.exam.term;

/**
 * Where a student sits an exam.
 *
 * @param room its index in the term
 * @param number from 1 in each room and sitting, or zero where only the room is known
 */
public record Seat(int room, int number) {}

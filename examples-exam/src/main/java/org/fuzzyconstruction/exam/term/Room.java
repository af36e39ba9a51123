package org.fuzzyconstruction.exam.term;

/**
 * A place in which exams are sat.
 *
 * @param penalty the cost of each exam in it
 */
public record Room(String name, int seats, int penalty) {
    public Room(String name, int seats) {
        this(name, seats, 0);
    }
}

package org.fuzzyconstruction.exam.term;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The seat of each student in each of their exams. Students and exams go by their indices in the term. */
public final class Seating {
    private final int[][] studentsByExam;
    private final @Nullable Seat[][] seats;

    /** Nobody has a seat yet. */
    public Seating(Term term) {
        studentsByExam = term.studentsByExam();
        seats = new Seat[studentsByExam.length][];
        Arrays.setAll(seats, exam -> new Seat[studentsByExam[exam].length]);
    }

    public IntStream studentsOf(int exam) {
        return Arrays.stream(studentsByExam[exam]);
    }

    /** Empty for a student who has no room, or does not sit the exam. */
    public Optional<Seat> of(int exam, int student) {
        int position = Arrays.binarySearch(studentsByExam[exam], student);
        return position < 0 ? Optional.empty() : Optional.ofNullable(seats[exam][position]);
    }

    /** Does nothing if the student does not sit the exam. */
    public void put(int exam, int student, Seat seat) {
        int position = Arrays.binarySearch(studentsByExam[exam], student);
        if (position >= 0) {
            seats[exam][position] = seat;
        }
    }

    public IntStream studentsIn(int exam, int room) {
        return studentsOf(exam)
                .filter(student ->
                        of(exam, student).filter(seat -> seat.room() == room).isPresent());
    }

    public boolean isSameAs(Seating other) {
        return Arrays.deepEquals(seats, other.seats);
    }
}

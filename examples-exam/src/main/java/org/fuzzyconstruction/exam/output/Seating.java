package org.fuzzyconstruction.exam.output;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;

/**
 * Allots rooms within each period. Exams go largest first. One that fits into a room takes the tightest that holds it,
 * beside any others there; a larger one fills the emptiest rooms until the rest fits, which uses fewest rooms.
 */
final class Seating {
    private final List<List<Share>> sharesOfExam;

    /** A run of an exam's students, in the order of the enrolments, who sit in one room. */
    record Share(Room room, int[] students) {}

    Seating(Schedule schedule) {
        var term = schedule.term();
        int[][] students = term.studentsByExam();
        sharesOfExam = Stream.<List<Share>>generate(ArrayList::new)
                .limit(students.length)
                .toList();
        for (var exams : term.rooms().isEmpty() ? List.<List<Integer>>of() : schedule.examsByPeriod()) {
            int[] free = term.rooms().stream().mapToInt(Room::seats).toArray();
            exams.stream()
                    .sorted(Comparator.comparingInt(exam -> -students[exam].length))
                    .forEachOrdered(exam -> seat(students[exam], term.rooms(), free, sharesOfExam.get(exam)));
        }
    }

    private static void seat(int[] students, List<Room> rooms, int[] free, List<Share> shares) {
        for (int seated = 0; seated < students.length; ) {
            int room = roomFor(students.length - seated, free);
            int count = Math.min(free[room], students.length - seated);
            if (count == 0) {
                throw new IllegalStateException("Only a schedule that fits the seats can be seated.");
            }
            shares.add(new Share(rooms.get(room), Arrays.copyOfRange(students, seated, seated + count)));
            free[room] -= count;
            seated += count;
        }
    }

    private static int roomFor(int students, int[] free) {
        int best = 0;
        for (int room = 1; room < free.length; room++) {
            boolean isBetter =
                    free[best] < students ? free[room] > free[best] : free[room] >= students && free[room] < free[best];
            best = isBetter ? room : best;
        }
        return best;
    }

    List<Share> sharesOf(int exam) {
        return sharesOfExam.get(exam);
    }

    /** Empty without rooms, or for an exam that has no period. */
    String roomOf(int exam, int student) {
        return sharesOf(exam).stream()
                .filter(share -> student <= share.students[share.students.length - 1])
                .map(share -> share.room.name())
                .findFirst()
                .orElse("");
    }

    String describe(int exam) {
        return sharesOf(exam).stream()
                .map(share -> "%s (%d)".formatted(share.room.name(), share.students.length))
                .collect(joining("; "));
    }
}

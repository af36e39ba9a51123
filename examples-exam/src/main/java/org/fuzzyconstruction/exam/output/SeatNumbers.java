package org.fuzzyconstruction.exam.output;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Schedule;

/**
 * Numbers the seats of each room and sitting from 1: exam after exam by their codes, and within an exam in the order of
 * the students' numbers, so that a student finds their line on the door.
 */
final class SeatNumbers {
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

    private final int[][] studentsByExam;
    private final int[][] seatsByExam;

    SeatNumbers(Schedule schedule, int[][] studentsByExam) {
        this.studentsByExam = studentsByExam;
        var term = schedule.term();
        seatsByExam = Arrays.stream(studentsByExam)
                .map(students -> new int[students.length])
                .toArray(int[][]::new);
        var keys = term.rooms().isEmpty()
                ? List.<String>of()
                : term.students().stream().map(student -> sortKey(student.id())).toList();
        for (var exams : schedule.examsByPeriod()) {
            var taken = new HashMap<Integer, Integer>();
            exams.sort(
                    Comparator.comparing(exam -> sortKey(term.exams().get(exam).code())));
            for (int exam : exams) {
                int from = 0;
                for (var share : schedule.sharesOf(exam)) {
                    IntStream.range(from, from + share.students())
                            .boxed()
                            .sorted(Comparator.comparing(position -> keys.get(studentsByExam[exam][position])))
                            .forEachOrdered(position ->
                                    seatsByExam[exam][position] = taken.merge(share.room(), 1, Integer::sum));
                    from += share.students();
                }
            }
        }
    }

    /** Puts S9 before S10. */
    private static String sortKey(String code) {
        return NUMBER.matcher(code.toUpperCase(Locale.ROOT))
                .replaceAll(
                        number -> "0" + (char) (Byte.MAX_VALUE + number.group(1).length()) + number.group(1));
    }

    /** Zero for a student who has no room. */
    int of(int exam, int student) {
        return seatsByExam[exam][Arrays.binarySearch(studentsByExam[exam], student)];
    }
}

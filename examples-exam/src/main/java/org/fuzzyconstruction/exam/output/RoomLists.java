package org.fuzzyconstruction.exam.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;

/** Which students sit in each of an exam's rooms. */
final class RoomLists {
    private final List<List<Entry>> entriesByExam;
    private final SeatNumbers seats;

    /**
     * One room of an exam.
     *
     * @param lastStudent the index of the last student in it; -1 if the exam has none
     * @param longestMinutes the exam's length with the most extra time that a student in this room has
     */
    record Entry(Room room, int students, int lastStudent, int longestMinutes) {}

    RoomLists(Schedule schedule) {
        int[][] studentsByExam = schedule.term().studentsByExam();
        seats = new SeatNumbers(schedule, studentsByExam);
        entriesByExam = IntStream.range(0, studentsByExam.length)
                .mapToObj(exam -> seat(schedule, exam, studentsByExam[exam]))
                .toList();
    }

    private static List<Entry> seat(Schedule schedule, int index, int[] students) {
        var term = schedule.term();
        var exam = term.exams().get(index);
        var entries = new ArrayList<Entry>();
        int seated = 0;
        for (var share : schedule.sharesOf(index)) {
            int longest = Arrays.stream(students, seated, seated + share.students())
                    .map(student -> exam.minutesOf(term.students().get(student).id()))
                    .max()
                    .orElse(exam.minutes());
            seated += share.students();
            entries.add(new Entry(
                    schedule.roomOf(share), share.students(), seated == 0 ? -1 : students[seated - 1], longest));
        }
        return entries;
    }

    List<Entry> of(int exam) {
        return entriesByExam.get(exam);
    }

    /** Empty without rooms, or for an exam that has no period. */
    String roomOf(int exam, int student) {
        return of(exam).stream()
                .filter(entry -> student <= entry.lastStudent)
                .map(entry -> entry.room.name())
                .findFirst()
                .orElse("");
    }

    /** From 1 within the room and sitting, or zero without a room. */
    int seatOf(int exam, int student) {
        return seats.of(exam, student);
    }

    /** Where the exam is, for someone who has to find it. */
    List<String> addressesOf(int exam) {
        return of(exam).stream().map(entry -> address(entry.room)).toList();
    }

    /** With the building, unless the name has it already. */
    static String address(Room room) {
        return room.name().contains(room.building()) ? room.name() : room.name() + ", " + room.building();
    }
}

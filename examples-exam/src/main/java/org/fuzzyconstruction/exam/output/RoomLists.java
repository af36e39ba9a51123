package org.fuzzyconstruction.exam.output;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import static java.util.stream.Collectors.joining;

/** Which students sit in each of an exam's rooms. */
final class RoomLists {
    private final Schedule schedule;
    private final int[][] studentsByExam;

    /**
     * One room of an exam.
     *
     * @param lastStudent the index of the last student in it; -1 if the exam has none
     */
    record Entry(Room room, int students, int lastStudent) {}

    RoomLists(Schedule schedule) {
        this.schedule = schedule;
        studentsByExam = schedule.term().studentsByExam();
    }

    List<Entry> of(int exam) {
        var entries = new ArrayList<Entry>();
        int seated = 0;
        for (var share : schedule.sharesOf(exam)) {
            seated += share.students();
            entries.add(new Entry(schedule.roomOf(share), share.students(), seated == 0 ? -1 : studentsByExam[exam][seated - 1]));
        }
        return entries;
    }

    /** Empty without rooms, or for an exam that has no period. */
    String roomOf(int exam, int student) {
        return of(exam).stream().filter(entry -> student <= entry.lastStudent).map(entry -> entry.room.name()).findFirst().orElse("");
    }

    String describe(int exam) {
        return of(exam).stream().map(entry -> "%s (%d)".formatted(entry.room.name(), entry.students)).collect(joining("; "));
    }
}

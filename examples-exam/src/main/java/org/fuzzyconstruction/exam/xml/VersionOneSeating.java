package org.fuzzyconstruction.exam.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;

/**
 * A saved timetable of format version 1 holds no rooms, and gets them back by the rule that gave them. Exams go largest
 * first. One that fits into a room takes the tightest that holds it; a larger one fills the emptiest until the rest fits.
 */
final class VersionOneSeating {
    private VersionOneSeating() {}

    /** The same periods, with rooms. Where a period lacks seats, some students get none. */
    static Schedule of(Schedule schedule) {
        var term = schedule.term();
        var seated = new Schedule(term, schedule.periodIndices());
        int[] sizes = term.examSizes();
        for (var exams : term.rooms().isEmpty() ? List.<List<Integer>>of() : schedule.examsByPeriod()) {
            int[] free = term.rooms().stream().mapToInt(Room::seats).toArray();
            exams.stream()
                    .sorted(Comparator.comparingInt(exam -> -sizes[exam]))
                    .forEachOrdered(exam -> seated.shares().set(exam, seat(sizes[exam], free)));
        }
        return seated;
    }

    private static List<Share> seat(int students, int[] free) {
        var shares = new ArrayList<Share>();
        for (int left = students; left > 0; ) {
            int room = roomFor(left, free);
            int count = Math.min(free[room], left);
            if (count == 0) {
                break;
            }
            shares.add(new Share(room, count));
            free[room] -= count;
            left -= count;
        }
        return List.copyOf(shares);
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
}

package org.fuzzyconstruction.exam.term;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;

/**
 * What one student is told of one exam. The term may no longer have any of it.
 *
 * @param end with the student's extra time. Empty without a date or a length
 * @param room empty, as is the building, where there is none
 * @param seat zero where there is none
 */
public record StudentRow(
        String student,
        String name,
        String exam,
        Optional<Period> period,
        Optional<LocalTime> end,
        String room,
        String building,
        int seat) {
    /** What a revision can change in it, the weightiest first. */
    public enum Detail {
        TIME,
        ROOM,
        BUILDING,
        SEAT,
        END
    }

    /** The same for a student's exam in every revision. */
    public List<String> key() {
        return List.of(student, exam);
    }

    public boolean differsIn(Detail detail, StudentRow other) {
        return !switch (detail) {
            case TIME ->
                period.isEmpty()
                        ? other.period.isEmpty()
                        : other.period.filter(period.get()::isAt).isPresent();
            case ROOM -> room.equals(other.room);
            case BUILDING -> building.equals(other.building);
            case SEAT -> seat == other.seat;
            case END -> end.equals(other.end);
        };
    }
}

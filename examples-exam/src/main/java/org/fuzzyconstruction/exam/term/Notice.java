package org.fuzzyconstruction.exam.term;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What the students of an exam are told. The term may no longer have that period or those rooms.
 *
 * @param rooms they take the students in the order of the enrolments
 */
public record Notice(Period period, List<Seats> rooms) {
    /** So many students in the room of this name. */
    public record Seats(String room, int students) {
        @Override
        public String toString() {
            return "%s (%d)".formatted(room, students);
        }
    }

    public boolean isAt(Period other) {
        return period.isAt(other);
    }

    /** The numbers of a split exam count, because its students take the rooms in turn. */
    public boolean hasRoomsOf(Notice other) {
        return rooms.size() == 1 && other.rooms.size() == 1
                ? rooms.get(0).room.equals(other.rooms.get(0).room)
                : rooms.equals(other.rooms);
    }

    /** As in "Hall (120); Annexe (14)". */
    public String roomsText() {
        return rooms.stream().map(Seats::toString).collect(Collectors.joining("; "));
    }

    /** Where a student was told to sit. If enrolments have changed since, those near the end of a room may have had either. */
    public List<String> roomsOf(int position, int presentSize) {
        int growth = presentSize - rooms.stream().mapToInt(Seats::students).sum();
        var possible = new ArrayList<String>();
        int from = 0;
        for (var seats : rooms) {
            if (from <= position - Math.min(0, growth) && position - Math.max(0, growth) < from + seats.students) {
                possible.add(seats.room);
            }
            from += seats.students;
        }
        return possible;
    }
}

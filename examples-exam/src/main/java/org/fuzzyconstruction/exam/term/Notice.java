package org.fuzzyconstruction.exam.term;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the students of an exam are told. The term may no longer have that period or those rooms. */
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

    public Optional<Period> periodIn(Term term) {
        return term.periods().stream().filter(this::isAt).findFirst();
    }

    /** The numbers of a split exam count. */
    public boolean hasRoomsOf(Notice other) {
        return rooms.size() == 1 && other.rooms.size() == 1
                ? rooms.get(0).room.equals(other.rooms.get(0).room)
                : rooms.equals(other.rooms);
    }

    /** As in "Hall (120); Annexe (14)". */
    public String roomsText() {
        return rooms.stream().map(Seats::toString).collect(Collectors.joining("; "));
    }

    /** In all its rooms. */
    public int students() {
        return rooms.stream().mapToInt(Seats::students).sum();
    }
}

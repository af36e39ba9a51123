package org.fuzzyconstruction.exam.term;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place in which exams are sat.
 *
 * @param penalty the cost of each exam in it
 * @param building empty where unknown
 * @param unavailable the indices of the periods in which it cannot be used
 */
public record Room(String name, int seats, int penalty, String building, Set<Integer> unavailable) {

    public Room(String name, int seats) {
        this(name, seats, 0);
    }

    public Room(String name, int seats, int penalty) {
        this(name, seats, penalty, "", Set.of());
    }

    public boolean isOpenIn(Period period) {
        return !unavailable.contains(period.index());
    }

    /** Names are unique, and the solver hashes a room at every move. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Room room
                && name.equals(room.name)
                && seats == room.seats
                && penalty == room.penalty
                && building.equals(room.building)
                && unavailable.equals(room.unavailable);
    }
}

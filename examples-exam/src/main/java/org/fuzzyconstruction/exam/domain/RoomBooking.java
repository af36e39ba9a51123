package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.Comparator;
import java.util.Map;
import org.fuzzyconstruction.exam.term.Room;
import org.jspecify.annotations.Nullable;

/** The slot and the room that an exam gets, in a term whose exams take one room each. */
@PlanningEntity(comparatorClass = RoomBooking.Difficulty.class)
public class RoomBooking extends AbstractBooking {
    @PlanningVariable(comparatorClass = Slot.Strength.class)
    private @Nullable Slot slot;

    @PlanningVariable(comparatorClass = RoomStrength.class)
    private @Nullable Room room;

    /** For Timefold's cloner. */
    RoomBooking() {}

    RoomBooking(Sitting sitting, Map<Slot, Integer> previousSlots) {
        super(sitting, previousSlots);
    }

    @Override
    public @Nullable Slot getSlot() {
        return slot;
    }

    @Override
    public void setSlot(@Nullable Slot slot) {
        this.slot = slot;
    }

    public @Nullable Room getRoom() {
        return room;
    }

    public void setRoom(@Nullable Room room) {
        this.room = room;
    }

    @Override
    public @Nullable Place place() {
        return slot == null || room == null ? null : new Place(slot, room);
    }

    @Override
    public void moveTo(@Nullable Place place) {
        slot = place == null ? null : place.slot();
        room = place == null ? null : place.room();
    }

    /** For the decreasing heuristics. */
    public static final class Difficulty implements Comparator<RoomBooking> {
        @Override
        public int compare(RoomBooking a, RoomBooking b) {
            return BY_DIFFICULTY.compare(a, b);
        }
    }

    /** For WEAKEST_FIT and STRONGEST_FIT: a room is the stronger the more seats it has. */
    public static final class RoomStrength implements Comparator<Room> {
        @Override
        public int compare(Room a, Room b) {
            return a.seats() != b.seats()
                    ? Integer.compare(a.seats(), b.seats())
                    : a.name().compareTo(b.name());
        }
    }
}

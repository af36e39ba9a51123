package org.fuzzyconstruction.exam.domain;

import java.util.List;
import org.fuzzyconstruction.RoomModel;
import org.fuzzyconstruction.exam.term.Room;

/** A timetable of {@link RoomBooking}s as a graph. It states every hard rule and the whole soft score. */
public final class ExamRoomModel implements RoomModel<Timetable, RoomBooking, Slot, Room> {
    private static final Rulebook RULES = Rulebook.PERIODS_AND_ROOMS;

    @Override
    public List<RoomBooking> entities(Timetable timetable) {
        return timetable.roomBookings();
    }

    @Override
    public void conflicts(Timetable timetable, Conflicts<RoomBooking> conflicts) {
        RULES.conflicts(timetable, entities(timetable), conflicts);
    }

    @Override
    public void relations(Timetable timetable, Relations<RoomBooking, Slot> relations) {
        RULES.relations(timetable, entities(timetable), relations);
    }

    @Override
    public int size(RoomBooking booking) {
        return booking.sitting().size();
    }

    @Override
    public int pairCost(Timetable timetable, Slot a, Slot b) {
        return RULES.pairCost(a, b);
    }

    @Override
    public int valueCost(Timetable timetable, RoomBooking booking, Slot slot) {
        return RULES.periodCost(booking, slot);
    }

    @Override
    public boolean allows(RoomBooking booking, Slot slot) {
        return RULES.allows(booking, slot);
    }

    @Override
    public String roomVariableName() {
        return "room";
    }

    @Override
    public boolean allowsRoom(RoomBooking booking, Room room) {
        return RULES.allowsRoom(booking, room);
    }

    @Override
    public long roomCapacity(Timetable timetable, Slot slot, Room room) {
        return RULES.roomCapacity(slot, room);
    }

    @Override
    public boolean isExclusive(RoomBooking booking) {
        return RULES.isExclusive(booking);
    }

    @Override
    public int roomCost(Timetable timetable, RoomBooking booking, Room room) {
        return RULES.roomCost(booking, room);
    }

    @Override
    public Object kind(RoomBooking booking) {
        return MixedDurationsRule.kind(booking);
    }

    @Override
    public int mixingCost(Timetable timetable) {
        return MixedDurationsRule.mixingCost(timetable.term());
    }
}

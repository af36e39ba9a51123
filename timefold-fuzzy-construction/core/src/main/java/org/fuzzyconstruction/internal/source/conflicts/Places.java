package org.fuzzyconstruction.internal.source.conflicts;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.RoomVariable;
import org.fuzzyconstruction.internal.costs.PositionTable;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.source.fitting.Numbering;

/** The slots and rooms of a layout, as positions on the cost tables. */
final class Places {
    final Numbering numbering;
    final Layout layout;
    /** For each entity, where it stands in the layout. */
    final int[] entityNumbers;

    final int periodAxis;
    /** {@code NONE} unless all entities have just one more variable. */
    final int roomAxis;

    final RoomVariable rooms;
    private final int[] periodValues;
    private final int[] roomValues;

    /** Is given a slot, a room and their position. One that the costs do not depend on is zero. */
    interface Visitor {
        void visit(int slot, int room, int[] position);
    }

    /** Empty unless all entities have a period of their own, on one axis. */
    static Optional<Places> of(Numbering numbering, Layout layout) {
        int[] movable = IntStream.range(0, layout.periodEntities().size())
                .filter(index ->
                        numbering.numberOf(layout.periodEntities().get(index).entity()) != NONE)
                .toArray();
        var periods = Arrays.stream(movable)
                .mapToObj(index -> numbering.coordinatesOf(
                        layout.periodEntities().get(index).period()))
                .toList();
        boolean isPlain = periods.stream().allMatch(own -> own.size() == 1)
                && periods.stream().map(own -> own.get(0).axis()).distinct().count() == 1;
        return isPlain
                ? Optional.of(new Places(
                        numbering, layout, movable, periods.get(0).get(0).axis()))
                : Optional.empty();
    }

    private Places(Numbering numbering, Layout layout, int[] entityNumbers, int periodAxis) {
        this.numbering = numbering;
        this.layout = layout;
        this.entityNumbers = entityNumbers;
        this.periodAxis = periodAxis;
        boolean hasRooms = numbering.axisCount() == 2
                && entities().allMatch(entity -> numbering.coordinatesOf(entity).size() == 2);
        int axis = hasRooms ? 1 - periodAxis : NONE;
        roomAxis = axis;
        rooms = hasRooms
                ? new RoomVariable(entities()
                        .mapToObj(entity -> numbering.coordinate(entity, axis).map(Numbering.Coordinate::decision))
                        .toList())
                : RoomVariable.NONE;
        periodValues = layout.values().stream()
                .mapToInt(value -> numbering.numberOf(periodAxis, value))
                .toArray();
        roomValues = rooms.values().stream()
                .mapToInt(value -> numbering.numberOf(axis, value))
                .toArray();
    }

    IntStream entities() {
        return IntStream.range(0, numbering.entityCount());
    }

    PeriodEntity periodEntity(int entity) {
        return layout.periodEntities().get(entityNumbers[entity]);
    }

    int slotCount() {
        return periodValues.length;
    }

    /** One where there are none. */
    int roomCount() {
        return Math.max(1, roomValues.length);
    }

    boolean hasRooms() {
        return roomAxis != NONE;
    }

    int valueOf(int slot) {
        return periodValues[slot];
    }

    /** Whether it depends on no other variable than the period and the room. */
    boolean shows(PositionTable table) {
        return Arrays.stream(table.axes()).allMatch(axis -> axis == periodAxis || axis == roomAxis);
    }

    /** Within the entity's ranges. */
    void forEach(int entity, PositionTable table, Visitor visitor) {
        int[] slots = table.dependsOn(periodAxis) ? periodEntity(entity).slots() : new int[1];
        int[] own = table.dependsOn(roomAxis) ? rooms.range(entity).toArray() : new int[1];
        var position = new int[numbering.axisCount()];
        for (int slot : slots) {
            position[periodAxis] = periodValues[slot];
            for (int room : own) {
                if (hasRooms()) {
                    position[roomAxis] = roomValues[room];
                }
                visitor.visit(slot, room, position);
            }
        }
    }
}

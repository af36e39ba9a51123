package org.fuzzyconstruction.internal.source.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.PositionTable;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;

/**
 * The two axes of the cost tables that a conflict model knows of.
 *
 * @param roomAxis {@code NONE} unless all entities have just one more variable
 */
record PeriodsAndRooms(Coordinates coordinates, int periodAxis, int roomAxis, Budget budget) {

    /** Is given a slot, a room and their position. One that the costs do not depend on is zero. */
    interface Visitor {
        void visit(int slot, int room, int[] position);
    }

    /** Empty unless all entities have a period of their own, on one axis. */
    static Optional<PeriodsAndRooms> of(Coordinates coordinates, Layout layout, Budget budget) {
        int periodAxis = layout.periodAxis().number();
        boolean isPlain = layout.periodEntities().stream()
                .allMatch(own -> own.axis().number() == periodAxis && coordinates.of(own.period()).length == 1);
        boolean hasRooms = coordinates.axisCount() == 2
                && IntStream.range(0, coordinates.entityCount())
                        .allMatch(entity -> coordinates.of(entity).size() == 2);
        return Optional.of(new PeriodsAndRooms(coordinates, periodAxis, hasRooms ? 1 - periodAxis : NONE, budget))
                .filter(plane -> isPlain);
    }

    IntStream entities() {
        return IntStream.range(0, coordinates.entityCount());
    }

    int slotCount() {
        return coordinates.sizeOf(periodAxis);
    }

    /** One where there are none. */
    int roomCount() {
        return hasRooms() ? coordinates.sizeOf(roomAxis) : 1;
    }

    boolean hasRooms() {
        return roomAxis != NONE;
    }

    Decision variableOf(int entity, int axis) {
        return coordinates.coordinate(entity, axis).orElseThrow().decision();
    }

    int[] allowed(int entity, int axis) {
        return coordinates.numbering().allowedFor(variableOf(entity, axis));
    }

    /** Whether it depends on no other variable than the period and the room. */
    boolean shows(PositionTable table) {
        return Arrays.stream(table.axes()).allMatch(axis -> axis == periodAxis || axis == roomAxis);
    }

    /** Within the entity's ranges. */
    void forEach(int entity, PositionTable table, Visitor visitor) {
        budget.check();
        int[] slots = table.dependsOn(periodAxis) ? allowed(entity, periodAxis) : new int[1];
        int[] rooms = table.dependsOn(roomAxis) ? allowed(entity, roomAxis) : new int[1];
        var position = new int[coordinates.axisCount()];
        for (int slot : slots) {
            position[periodAxis] = slot;
            for (int room : rooms) {
                if (hasRooms()) {
                    position[roomAxis] = room;
                }
                visitor.visit(slot, room, position);
            }
        }
    }
}

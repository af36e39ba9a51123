package org.fuzzyconstruction;

/**
 * A conflict model whose entities also choose a room: any second planning variable whose values are shared out anew in
 * each period. An entity takes one room, and its {@link #size} counts against that room's capacity.
 *
 * @param <Solution_> the planning solution
 * @param <Entity_> the planning entity
 * @param <Value_> the type of the planning variable that plays the period
 * @param <Room_> the type of the planning variable that plays the room
 */
public interface RoomModel<Solution_, Entity_, Value_, Room_> extends ConflictModel<Solution_, Entity_, Value_> {
    /** The name of the planning variable that plays the room. */
    String roomVariableName();

    /** Whether the entity may take this room of its range, wherever the others stand. */
    default boolean allowsRoom(Entity_ entity, Room_ room) {
        return true;
    }

    /** The most that the sizes in the room may add up to in this period. Less than zero closes it even to size zero. */
    default long roomCapacity(Solution_ solution, Value_ period, Room_ room) {
        return Long.MAX_VALUE;
    }

    /** Whether the entity needs its room to itself. */
    default boolean isExclusive(Entity_ entity) {
        return false;
    }

    /** The soft cost of the entity being in this room, wherever the others stand. Zero or more. */
    default int roomCost(Solution_ solution, Entity_ entity, Room_ room) {
        return 0;
    }

    /** Entities of equal kinds share a room without a {@link #mixingCost}. */
    default Object kind(Entity_ entity) {
        return "";
    }

    /** The soft cost of each kind after the first in one room and period. Zero or more. */
    default int mixingCost(Solution_ solution) {
        return 0;
    }
}

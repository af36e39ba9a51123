package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

/**
 * A move in the terms of the conflict model: slots for some items, and rooms for some of their entities. An item goes by its own
 * number as a choice, and the entities' rooms follow on. One instance is filled again and again.
 */
public final class ItemMove {
    /** The value of a room that the conflict model is to choose. */
    public static final int ANY_ROOM = NONE - 1;

    /** The rooms of the entities that change their slot, where the move names none. */
    public enum Rooms {
        UNCHANGED,
        KEPT_IF_FREE,
        CHEAPEST
    }

    private final int firstRoom;
    private final int[] choices;
    private final int[] values;
    private int size;
    private int itemCount;
    private Rooms rooms = Rooms.UNCHANGED;
    private boolean isExchange;

    public ItemMove(int firstRoom, int choiceCount) {
        this.firstRoom = firstRoom;
        choices = new int[choiceCount];
        values = new int[choiceCount];
    }

    /** Empties it. */
    public void start(Rooms otherRooms) {
        size = 0;
        itemCount = 0;
        rooms = otherRooms;
        isExchange = false;
    }

    /** Empties it for items that change sides between two slots, along with all their neighbours there. */
    public void startExchange(Rooms otherRooms) {
        start(otherRooms);
        isExchange = true;
    }

    /** A choice may be added once. {@code NONE} leaves it unassigned. */
    public void add(int choice, int value) {
        int index = size++;
        if (choice < firstRoom) {
            if (index > itemCount) {
                choices[index] = choices[itemCount];
                values[index] = values[itemCount];
            }
            index = itemCount++;
        }
        choices[index] = choice;
        values[index] = value;
    }

    void setValue(int index, int value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    /** The changes of slot, which come first. */
    public int itemCount() {
        return itemCount;
    }

    public int choice(int index) {
        return choices[index];
    }

    public int value(int index) {
        return values[index];
    }

    public Rooms rooms() {
        return rooms;
    }

    public boolean isExchange() {
        return isExchange;
    }
}

package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

/**
 * New values for some numbered choices. The first choices are the slots of the conflict model's items, and the next the rooms of
 * their entities. One instance is filled again and again, so that a move allocates nothing.
 */
public final class ItemMove {
    /** The value of a room that the conflict model are to choose. */
    public static final int ANY_ROOM = NONE - 1;

    /** The rooms of the entities that change their slot, where the move names none. */
    public enum Rooms {
        UNCHANGED,
        KEPT_IF_FREE,
        CHEAPEST
    }

    private final int tableItemCount;
    private final int[] choices;
    private final int[] values;
    private int size;
    private int itemCount;
    private Rooms rooms = Rooms.UNCHANGED;
    private boolean isExchange;

    public ItemMove(int tableItemCount, int choiceCount) {
        this.tableItemCount = tableItemCount;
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
        if (choice < tableItemCount) {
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

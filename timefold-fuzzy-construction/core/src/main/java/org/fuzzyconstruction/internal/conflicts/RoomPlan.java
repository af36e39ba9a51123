package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Which entity sits in which room of which slot, and what that costs. A cell is one room in one slot. */
public final class RoomPlan {
    /** The price of what does not fit. */
    static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

    private final RoomTerm rooms;
    private final RoomTerm.Need[] needs;
    private final int roomCount;
    private final long[] space;
    private final int[] kindCounts;
    private final int[] cellOf;
    /** What each entity pays for its room beyond the price of its cheapest. */
    private final int[] surcharge;

    /** The occupants of a cell form a linked list. */
    private final int[] first;

    private final int[] next;
    private long cost;

    RoomPlan(RoomTerm rooms) {
        this.rooms = rooms;
        needs = rooms.needs();
        roomCount = rooms.roomCount();
        space = new long[rooms.capacities().length * roomCount];
        kindCounts = new int[space.length];
        first = new int[space.length];
        cellOf = new int[needs.length];
        surcharge = new int[needs.length];
        next = new int[needs.length];
        clear();
    }

    void clear() {
        for (int slot = 0; slot < rooms.capacities().length; slot++) {
            System.arraycopy(rooms.capacities()[slot], 0, space, slot * roomCount, roomCount);
        }
        Arrays.fill(kindCounts, 0);
        Arrays.fill(first, NONE);
        Arrays.fill(cellOf, NONE);
        cost = 0;
    }

    long cost() {
        return cost;
    }

    int roomOf(int entity) {
        return cellOf[entity] == NONE ? NONE : cellOf[entity] % roomCount;
    }

    /** Some entity in the room, or {@code NONE}. */
    int firstIn(int slot, int room) {
        return first[slot * roomCount + room];
    }

    boolean hasEmptyRoom(int slot) {
        for (int cell = slot * roomCount; cell < (slot + 1) * roomCount; cell++) {
            if (first[cell] == NONE) {
                return true;
            }
        }
        return false;
    }

    int nextAfter(int entity) {
        return next[entity];
    }

    /** An entity in the room, drawn at random, or {@code NONE}. */
    public int anyIn(int slot, int room, RandomGenerator random) {
        int drawn = firstIn(slot, room);
        int seen = 1;
        for (int other = drawn == NONE ? NONE : next[drawn]; other != NONE; other = next[other]) {
            drawn = random.nextInt(++seen) == 0 ? other : drawn;
        }
        return drawn;
    }

    long spaceIn(int slot, int room) {
        return space[slot * roomCount + room];
    }

    /** The largest size that some room of the slot could still take; less than zero if none. */
    long largestSpace(int slot) {
        long largest = -1;
        for (int cell = slot * roomCount; cell < (slot + 1) * roomCount; cell++) {
            if (space[cell] > largest && (first[cell] == NONE || !needs[first[cell]].isExclusive())) {
                largest = space[cell];
            }
        }
        return largest;
    }

    /** What an entity without a room would add to the cost in this one, or {@link #IMPOSSIBLE}. */
    long price(int entity, int slot, int room) {
        var need = needs[entity];
        int cell = slot * roomCount + room;
        int occupant = first[cell];
        if (space[cell] < need.size() || (occupant != NONE && (need.isExclusive() || needs[occupant].isExclusive()))) {
            return IMPOSSIBLE;
        }
        boolean mixes = occupant != NONE && rooms.mixingCost() > 0 && !hasKind(cell, need.kind());
        return need.costs()[room] + (mixes ? (long) rooms.mixingCost() : 0);
    }

    boolean fits(int entity, int slot, int room) {
        return price(entity, slot, room) < IMPOSSIBLE;
    }

    public int[] openRooms(int entity, int slot) {
        return Arrays.stream(needs[entity].choices())
                .filter(room -> fits(entity, slot, room))
                .toArray();
    }

    /** Of equally cheap rooms, the one with least space to spare. {@code NONE} if none fits. */
    int cheapestRoom(int entity, int slot) {
        var need = needs[entity];
        int cheapest = NONE;
        long leastPrice = IMPOSSIBLE - 1;
        long leastSpace = Long.MAX_VALUE;
        for (int room : need.choices()) {
            long spare = space[slot * roomCount + room];
            if (need.costs()[room] > leastPrice) {
                break;
            }
            if (spare >= need.size() && (spare < leastSpace || need.costs()[room] < leastPrice)) {
                long price = price(entity, slot, room);
                if (price < leastPrice || (price == leastPrice && spare < leastSpace)) {
                    cheapest = room;
                    leastPrice = price;
                    leastSpace = spare;
                }
            }
        }
        return cheapest;
    }

    /** No less than the entity could save by any change of room, even one that others share in. */
    long mostSaving(int entity) {
        int cell = cellOf[entity];
        return cell == NONE ? 0 : surcharge[entity] + (kindCounts[cell] > 1 ? (long) rooms.mixingCost() : 0);
    }

    /** Whether or not it fits. Does nothing for {@code NONE}. */
    void seat(int entity, int slot, int room) {
        if (slot == NONE || room == NONE) {
            return;
        }
        int cell = slot * roomCount + room;
        account(entity, cell, room, 1);
        next[entity] = first[cell];
        first[cell] = entity;
        cellOf[entity] = cell;
        surcharge[entity] = needs[entity].costs()[room] - needs[entity].leastCost();
    }

    void unseat(int entity) {
        int cell = cellOf[entity];
        if (cell == NONE) {
            return;
        }
        if (first[cell] == entity) {
            first[cell] = next[entity];
        } else {
            int before = first[cell];
            while (next[before] != entity) {
                before = next[before];
            }
            next[before] = next[entity];
        }
        cellOf[entity] = NONE;
        account(entity, cell, cell % roomCount, -1);
    }

    /** While the entity is not in the cell's list. */
    private void account(int entity, int cell, int room, int sign) {
        var need = needs[entity];
        space[cell] -= (long) sign * need.size();
        cost += (long) sign * need.costs()[room];
        if (rooms.mixingCost() > 0 && !hasKind(cell, need.kind())) {
            kindCounts[cell] += sign;
            cost += first[cell] == NONE ? 0 : (long) sign * rooms.mixingCost();
        }
    }

    private boolean hasKind(int cell, int kind) {
        int other = first[cell];
        while (other != NONE && needs[other].kind() != kind) {
            other = next[other];
        }
        return other != NONE;
    }

    /**
     * Gives each of the item's entities its cheapest room, until one finds none.
     *
     * @return that one, or {@code NONE} if all are seated
     */
    int seatItem(int item, int slot) {
        for (int entity : rooms.entitiesOf()[item]) {
            int room = cheapestRoom(entity, slot);
            if (room == NONE) {
                return entity;
            }
            seat(entity, slot, room);
        }
        return NONE;
    }

    /** The rooms are given for all entities. */
    void seatItem(int item, int slot, int[] roomsTaken) {
        for (int entity : rooms.entitiesOf()[item]) {
            seat(entity, slot, roomsTaken[entity]);
        }
    }

    void unseatItem(int item) {
        for (int entity : rooms.entitiesOf()[item]) {
            unseat(entity);
        }
    }

    /** What seating the item would add to the cost, or {@link #IMPOSSIBLE}. */
    long priceOfItem(int item, int slot) {
        int[] entities = rooms.entitiesOf()[item];
        if (entities.length == 1) {
            int room = cheapestRoom(entities[0], slot);
            return room == NONE ? IMPOSSIBLE : price(entities[0], slot, room);
        }
        long before = cost;
        long price = seatItem(item, slot) == NONE ? cost - before : IMPOSSIBLE;
        unseatItem(item);
        return price;
    }
}

package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** The tally of {@link RoomTerm}. It also chooses the rooms that a placement or a move leaves open. */
public final class Seating implements Term.Tally {
    private final RoomTerm rooms;
    private final RoomTerm.Need[] needs;
    private final int[] slotOf;
    private final int[] roomOf;
    private final RoomPlan plan;
    private final RoomClearing clearing;
    /** Knows only whether some room has space enough, so the plan has the last word. */
    private final @Nullable SpaceWatch watch;

    /** The entities of the move that is being checked, in the order in which they are seated. */
    private final int[] movers;
    /** For each entity, the index of its room in that move. */
    private final int[] indexOf;

    private int moverCount;
    private double estimate;

    /** The entity that fared worst in the last move that failed for its rooms. */
    private int worstOff;

    private int wantedSlot = NONE;

    Seating(RoomTerm rooms, Placement now, Term.@Nullable Closures closures) {
        this.rooms = rooms;
        needs = rooms.needs();
        slotOf = now.slots();
        roomOf = now.combinations();
        plan = new RoomPlan(rooms);
        clearing = new RoomClearing(rooms, plan, slotOf);
        movers = new int[needs.length];
        indexOf = new int[needs.length];
        Arrays.fill(indexOf, NONE);
        watch = closures == null || rooms.isVoid()
                ? null
                : new SpaceWatch(
                        Arrays.stream(rooms.entitiesOf())
                                .mapToInt(entities -> entities.length == 0 ? -1 : needs[entities[0]].size())
                                .toArray(),
                        IntStream.range(0, rooms.capacities().length)
                                .mapToLong(plan::largestSpace)
                                .toArray(),
                        closures);
    }

    public RoomPlan plan() {
        return plan;
    }

    @Override
    public void clear() {
        plan.clear();
        if (watch != null) {
            watch.clear();
        }
    }

    @Override
    public double shift(int item, int from, int to) {
        long before = plan.cost();
        plan.unseatItem(item);
        plan.seatItem(item, to, roomOf);
        report(from);
        report(to);
        return (double) (plan.cost() - before);
    }

    private void report(int slot) {
        if (watch != null && slot != NONE) {
            watch.set(slot, plan.largestSpace(slot));
        }
    }

    /**
     * Gives an unplaced item's entities rooms for a slot: those that they have where they fit, else the cheapest.
     *
     * @return false if one found none, and has kept its own
     */
    public boolean chooseRooms(int item, int slot) {
        boolean fits = true;
        for (int entity : rooms.entitiesOf()[item]) {
            int own = roomOf[entity];
            int room =
                    needs[entity].allows(own) && plan.fits(entity, slot, own) ? own : plan.cheapestRoom(entity, slot);
            fits &= room != NONE;
            roomOf[entity] = room == NONE ? own : room;
            plan.seat(entity, slot, roomOf[entity]);
        }
        plan.unseatItem(item);
        return fits;
    }

    /** For its largest entity, which must need one. */
    public boolean hasRoomFor(int item, int slot) {
        return plan.cheapestRoom(rooms.entitiesOf()[item][0], slot) != NONE;
    }

    @Override
    public double costIn(int item, int slot) {
        long price = plan.priceOfItem(item, slot);
        return price == RoomPlan.IMPOSSIBLE ? Term.FORBIDDEN : (double) price;
    }

    @Override
    public double costOf(int item) {
        long saving = 0;
        for (int entity : rooms.entitiesOf()[item]) {
            saving += plan.mostSaving(entity);
        }
        return (double) saving;
    }

    @Override
    public double estimate(ItemMove move, int[] after) {
        estimate = 0;
        for (int i = 0; i < move.size(); i++) {
            int entity = move.choice(i) - slotOf.length;
            estimate -= entity < 0 ? costOf(move.choice(i)) : (double) plan.mostSaving(entity);
        }
        return estimate;
    }

    /** Tries the move on the plan and puts all back. If it passes, the rooms that were chosen are written into it. */
    @Override
    public double check(ItemMove move, int[] after, double slack) {
        long before = plan.cost();
        liftMovers(move);
        double surplus = (double) (plan.cost() - before) - estimate;
        double highestPrice = -1;
        int liftedCount = moverCount;
        for (int i = 0; i < liftedCount && surplus <= slack && surplus < Term.FORBIDDEN; i++) {
            int slot = after[needs[movers[i]].item()];
            double price = seat(movers[i], slot, move);
            surplus += price;
            if (price > highestPrice) {
                highestPrice = price;
                worstOff = movers[i];
                wantedSlot = slot;
            }
        }
        boolean passes = surplus <= slack && surplus < Term.FORBIDDEN;
        wantedSlot = passes ? NONE : wantedSlot;
        for (int i = 0; i < moverCount; i++) {
            if (passes) {
                writeRoom(movers[i], move);
            }
            indexOf[movers[i]] = NONE;
            plan.unseat(movers[i]);
        }
        for (int i = 0; i < moverCount; i++) {
            plan.seat(movers[i], slotOf[needs[movers[i]].item()], roomOf[movers[i]]);
        }
        return surplus;
    }

    /** Once after a move has failed for its rooms: an item that sits where its worst-off entity might have gone. Else {@code NONE}. */
    public int takeObstacle(RandomGenerator random) {
        int slot = wantedSlot;
        wantedSlot = NONE;
        if (slot == NONE || needs[worstOff].choices().length == 0) {
            return NONE;
        }
        int[] choices = needs[worstOff].choices();
        int occupant = plan.anyIn(slot, choices[random.nextInt(choices.length)], random);
        return occupant == NONE ? NONE : needs[occupant].item();
    }

    /** Those whose room the move names come first, and then the largest. */
    private void liftMovers(ItemMove move) {
        moverCount = 0;
        for (int i = move.itemCount(); i < move.size(); i++) {
            int entity = move.choice(i) - slotOf.length;
            indexOf[entity] = i;
            plan.unseat(entity);
            movers[moverCount++] = entity;
        }
        int named = moverCount;
        for (int i = 0; i < move.itemCount(); i++) {
            for (int entity : rooms.entitiesOf()[move.choice(i)]) {
                if (indexOf[entity] == NONE) {
                    plan.unseat(entity);
                    int at = moverCount++;
                    for (; at > named && needs[movers[at - 1]].size() < needs[entity].size(); at--) {
                        movers[at] = movers[at - 1];
                    }
                    movers[at] = entity;
                }
            }
        }
    }

    /** Returns what that adds to the cost. */
    private double seat(int entity, int slot, ItemMove move) {
        int room = indexOf[entity] == NONE ? roomLeftOpen(entity, slot, move.rooms()) : move.value(indexOf[entity]);
        if (slot == NONE || room == NONE) {
            return 0;
        }
        long before = plan.cost();
        if (room == ItemMove.ANY_ROOM) {
            room = findRoom(entity, slot);
        } else if (room != roomOf[entity] && !needs[entity].allows(room)) {
            return Term.FORBIDDEN;
        }
        if (room == NONE || !plan.fits(entity, slot, room)) {
            return Term.FORBIDDEN;
        }
        plan.seat(entity, slot, room);
        return (double) (plan.cost() - before);
    }

    /** Others of the slot may change rooms for it, and are then movers too. */
    private int findRoom(int entity, int slot) {
        int room = plan.cheapestRoom(entity, slot);
        if (room != NONE) {
            return room;
        }
        for (var change : new RoomMatching(rooms, plan).changesFor(needs[entity].item(), slot)) {
            plan.unseat(change.entity());
            plan.seat(change.entity(), slot, change.room());
            if (IntStream.range(0, moverCount).noneMatch(i -> movers[i] == change.entity())) {
                movers[moverCount++] = change.entity();
            }
        }
        return plan.cheapestRoom(entity, slot);
    }

    /** An entity that has a slot and no room stays without one. */
    private int roomLeftOpen(int entity, int slot, ItemMove.Rooms rule) {
        int own = roomOf[entity];
        if (rule == ItemMove.Rooms.UNCHANGED || slot == NONE || (own == NONE && slotOf[needs[entity].item()] != NONE)) {
            return own;
        }
        return rule == ItemMove.Rooms.KEPT_IF_FREE && own != NONE && plan.fits(entity, slot, own)
                ? own
                : ItemMove.ANY_ROOM;
    }

    private void writeRoom(int entity, ItemMove move) {
        int room = plan.roomOf(entity);
        if (room != NONE && indexOf[entity] != NONE) {
            move.setValue(indexOf[entity], room);
        } else if (room != NONE && room != roomOf[entity]) {
            move.add(slotOf.length + entity, room);
        }
    }

    @Override
    public void addBlockers(int item, int slot, Blockers blockers, RandomGenerator random) {
        plan.unseatItem(item);
        clearing.addBlockers(item, slot, blockers, random);
        plan.seatItem(item, slotOf[item], roomOf);
    }
}

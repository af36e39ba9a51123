package org.fuzzyconstruction.internal.improvement;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.tables.RoomPlan;
import org.fuzzyconstruction.internal.tables.Rooms;
import org.jspecify.annotations.Nullable;

/**
 * Moves that keep a colouring's hard rules, for a judge other than the colouring's own cost. Each proposal that
 * succeeds must be followed by {@link #accept} or {@link #reject}.
 */
public final class Proposals {
    private final Colouring colouring;
    private final Rooms rooms;
    private final RoomPlan plan;
    private final KempeChain chain;
    private final Reseating reseating;
    private long costBefore;

    /** A change of rooms in one slot, while that is what is proposed. */
    private record RoomChange(int slot, int entity, int home, int evicted, int room) {}

    private @Nullable RoomChange roomChange;

    public Proposals(Colouring colouring, Adjacency adjacency) {
        this.colouring = colouring;
        rooms = colouring.problem.rooms();
        plan = colouring.plan;
        chain = new KempeChain(colouring, adjacency);
        reseating = new Reseating(colouring);
    }

    /** To be set by the caller before {@link #proposeChain(boolean)}. */
    public KempeChain chain() {
        return chain;
    }

    public boolean proposeChain(boolean keepsRooms) {
        roomChange = null;
        costBefore = plan.cost();
        return chain.isAllowed() && reseating.reseat(chain, keepsRooms, RoomPlan.IMPOSSIBLE);
    }

    /** The chain of a random item and slot. If it finds no rooms, one that holds a room may go the other way. */
    public boolean proposeChain(RandomGenerator random) {
        int item = drawSlots(random);
        if (item == NONE) {
            return false;
        }
        chain.growFrom(item);
        boolean keepsRooms = random.nextInt(4) > 0;
        if (proposeChain(keepsRooms)) {
            return true;
        }
        int obstacle = rooms.exist() && chain.isAllowed() ? reseating.obstacle(chain, random) : NONE;
        return obstacle != NONE && chain.addChainOf(obstacle) && proposeChain(keepsRooms);
    }

    /** The chains of two random items, which change places. */
    public boolean proposeSwap(RandomGenerator random) {
        int a = random.nextInt(colouring.slotOf.length);
        int b = random.nextInt(colouring.slotOf.length);
        if (colouring.slotOf[a] == colouring.slotOf[b] || Math.min(colouring.slotOf[a], colouring.slotOf[b]) == NONE) {
            return false;
        }
        chain.between(colouring.slotOf[a], colouring.slotOf[b]);
        chain.growFrom(a);
        chain.addChainOf(b);
        return proposeChain(true);
    }

    public boolean proposeSlotSwap(RandomGenerator random) {
        return drawSlots(random) != NONE && chain.takeBothSlots() && proposeChain(true);
    }

    /** Sets the chain between a random item's slot and another. Returns that item, if it has a slot. */
    private int drawSlots(RandomGenerator random) {
        int slotCount = colouring.problem.slotCount();
        int item = random.nextInt(colouring.slotOf.length);
        int slot = colouring.slotOf[item];
        if (slot == NONE || slotCount < 2) {
            return NONE;
        }
        chain.betweenAnyAnd(slot, random);
        return item;
    }

    /** An entity takes another room of its slot. Half the time, or if it must, one that sits there finds another. */
    public boolean proposeRoomChange(RandomGenerator random) {
        int entity = random.nextInt(rooms.needs().length);
        var need = rooms.needs()[entity];
        int home = plan.roomOf(entity);
        int room = need.choices().length == 0 ? home : need.choices()[random.nextInt(need.choices().length)];
        if (home == NONE || room == home) {
            return false;
        }
        int slot = colouring.slotOf[need.item()];
        int evicted = need.isExclusive() || random.nextBoolean() ? plan.anyIn(slot, room, random) : NONE;
        costBefore = plan.cost();
        var change = new RoomChange(slot, entity, home, evicted, room);
        roomChange = change;
        boolean fits = make(change);
        if (!fits) {
            reject();
        }
        return fits;
    }

    private boolean make(RoomChange change) {
        plan.unseat(change.entity);
        if (change.evicted != NONE) {
            plan.unseat(change.evicted);
        }
        if (plan.price(change.entity, change.slot, change.room) == RoomPlan.IMPOSSIBLE) {
            return false;
        }
        plan.seat(change.entity, change.slot, change.room);
        if (change.evicted != NONE) {
            plan.seat(change.evicted, change.slot, plan.cheapestRoom(change.evicted, change.slot));
        }
        return change.evicted == NONE || plan.roomOf(change.evicted) != NONE;
    }

    /** By the colouring's own cost. */
    public long costChange() {
        return plan.cost() - costBefore + (roomChange == null ? chain.costChange() : 0);
    }

    /** The items whose slot or rooms would change. The colouring already shows their new rooms. */
    public int[] items() {
        var change = roomChange;
        return change == null
                ? IntStream.range(0, chain.length()).map(chain::item).toArray()
                : IntStream.of(change.entity, change.evicted)
                        .filter(entity -> entity != NONE)
                        .map(entity -> rooms.needs()[entity].item())
                        .distinct()
                        .toArray();
    }

    public int newSlotOf(int item) {
        return roomChange == null ? chain.destinationOf(item) : colouring.slotOf[item];
    }

    public void accept() {
        if (roomChange == null) {
            chain.exchange();
        }
    }

    public void reject() {
        var change = roomChange;
        if (change == null) {
            reseating.undo();
            return;
        }
        plan.unseat(change.entity);
        plan.seat(change.entity, change.slot, change.home);
        if (change.evicted != NONE) {
            plan.unseat(change.evicted);
            plan.seat(change.evicted, change.slot, change.room);
        }
    }
}

package org.fuzzyconstruction.internal.improvement;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.tables.RoomPlan;
import org.fuzzyconstruction.internal.tables.Rooms;

/** Finds rooms for the entities of a Kempe chain in the slots that they would go to. */
final class Reseating {
    private final Colouring colouring;
    private final Rooms rooms;
    private final RoomPlan plan;
    private final int[] entities;
    private final int[] formerRooms;
    private int count;
    private int dearest = NONE;

    Reseating(Colouring colouring) {
        this.colouring = colouring;
        rooms = colouring.problem.rooms();
        plan = colouring.plan;
        entities = new int[rooms.needs().length];
        formerRooms = new int[entities.length];
    }

    /** No less than the exchange could save on rooms. */
    long mostSaving(KempeChain chain) {
        long saving = 0;
        for (int i = 0; i < chain.length(); i++) {
            saving += plan.mostSavingOfItem(chain.item(i));
        }
        return saving;
    }

    /**
     * Changes the plan, which the caller must follow with the exchange or with {@link #undo}.
     *
     * @param keepsRooms whether an entity stays in its room where that is free, as suits a swap of whole slots
     * @return false, with the plan as it was, if the rooms do not suffice or would add more than this to the cost
     */
    boolean reseat(KempeChain chain, boolean keepsRooms, long mostAdded) {
        long costBefore = plan.cost();
        liftLargestFirst(chain);
        long highestPrice = -1;
        for (int i = 0; i < count; i++) {
            int entity = entities[i];
            int slot = chain.destinationOf(rooms.needs()[entity].item());
            int former = formerRooms[entity];
            int room = keepsRooms && former != NONE && plan.price(entity, slot, former) < RoomPlan.IMPOSSIBLE
                    ? former
                    : plan.cheapestRoom(entity, slot);
            long price = room == NONE ? RoomPlan.IMPOSSIBLE : plan.price(entity, slot, room);
            dearest = price > highestPrice ? entity : dearest;
            highestPrice = Math.max(price, highestPrice);
            if (room == NONE || plan.cost() + price - costBefore > mostAdded) {
                undo();
                return false;
            }
            plan.seat(entity, slot, room);
        }
        return mostAdded >= plan.cost() - costBefore;
    }

    private void liftLargestFirst(KempeChain chain) {
        count = 0;
        for (int i = 0; i < chain.length(); i++) {
            for (int entity : rooms.entitiesOf()[chain.item(i)]) {
                formerRooms[entity] = plan.roomOf(entity);
                plan.unseat(entity);
                int at = count++;
                for (; at > 0 && rooms.needs()[entities[at - 1]].size() < rooms.needs()[entity].size(); at--) {
                    entities[at] = entities[at - 1];
                }
                entities[at] = entity;
            }
        }
    }

    void undo() {
        for (int i = 0; i < count; i++) {
            plan.unseat(entities[i]);
        }
        for (int i = 0; i < count; i++) {
            plan.seat(entities[i], colouring.slotOf[rooms.needs()[entities[i]].item()], formerRooms[entities[i]]);
        }
    }

    /** After a failure: an item that sits where the worst-off entity might have gone, or {@code NONE}. */
    int obstacle(KempeChain chain, RandomGenerator random) {
        if (count == 0 || rooms.needs()[dearest].choices().length == 0) {
            return NONE;
        }
        var need = rooms.needs()[dearest];
        int room = need.choices()[random.nextInt(need.choices().length)];
        int occupant = plan.anyIn(chain.destinationOf(need.item()), room, random);
        return occupant == NONE ? NONE : rooms.needs()[occupant].item();
    }
}

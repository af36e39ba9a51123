package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.random.RandomGenerator;

/** Finds whom to evict so that an item gets its rooms in a slot. It tries that on the plan, and puts all back. */
final class RoomClearing {
    private final RoomTerm rooms;
    private final RoomPlan plan;
    private final RoomMatching matching;
    private final int[] slotOf;
    private final int[] formerRooms;

    RoomClearing(RoomTerm rooms, RoomPlan plan, int[] slotOf) {
        this.rooms = rooms;
        this.plan = plan;
        matching = new RoomMatching(rooms, plan);
        this.slotOf = slotOf;
        formerRooms = new int[rooms.needs().length];
    }

    void addBlockers(int item, int slot, Blockers blockers, RandomGenerator random) {
        blockers.items().filter(blocker -> slotOf[blocker] == slot).forEach(this::lift);
        int homeless = plan.seatItem(item, slot);
        while (homeless != NONE
                && !blockers.isHopeless()
                && matching.changesFor(item, slot).isEmpty()) {
            clearRoomFor(homeless, slot, blockers, random);
            plan.unseatItem(item);
            homeless = plan.seatItem(item, slot);
        }
        plan.unseatItem(item);
        blockers.items()
                .filter(blocker -> slotOf[blocker] == slot)
                .forEach(blocker -> plan.seatItem(blocker, slot, formerRooms));
    }

    private void lift(int item) {
        for (int entity : rooms.entitiesOf()[item]) {
            formerRooms[entity] = plan.roomOf(entity);
            plan.unseat(entity);
        }
    }

    private void clearRoomFor(int entity, int slot, Blockers blockers, RandomGenerator random) {
        int room = roomToClear(entity, slot, blockers, random);
        if (room == NONE) {
            blockers.giveUp();
            return;
        }
        var need = rooms.needs()[entity];
        while (!plan.fits(entity, slot, room)) {
            int evicted = toEvict(need, slot, room, blockers, random);
            if (evicted == NONE) {
                return;
            }
            blockers.add(evicted);
            lift(evicted);
        }
    }

    /** The one that lacks least, with noise so that rescheduling does not repeat itself. */
    private int roomToClear(int entity, int slot, Blockers blockers, RandomGenerator random) {
        var need = rooms.needs()[entity];
        int easiest = NONE;
        double leastEffort = Double.POSITIVE_INFINITY;
        for (int room : need.choices()) {
            long capacity = rooms.capacities()[slot][room];
            if (capacity >= need.size() && toEvict(need, slot, room, blockers, random) != NONE) {
                long lacking = (need.isExclusive() ? capacity : need.size()) - plan.spaceIn(slot, room);
                double effort = Math.max(1, lacking) * random.nextDouble();
                easiest = effort < leastEffort ? room : easiest;
                leastEffort = Math.min(effort, leastEffort);
            }
        }
        return easiest;
    }

    /** An item whose entity there is about as large as the space that is lacking. */
    private int toEvict(RoomTerm.Need need, int slot, int room, Blockers blockers, RandomGenerator random) {
        double lacking = Math.max(0, need.size() - plan.spaceIn(slot, room));
        int nearest = NONE;
        double leastGap = Double.POSITIVE_INFINITY;
        for (int other = plan.firstIn(slot, room); other != NONE; other = plan.nextAfter(other)) {
            var occupant = rooms.needs()[other];
            double gap = (1 + Math.abs(occupant.size() - lacking)) * random.nextDouble();
            if (gap < leastGap && occupant.item() != need.item() && blockers.mayAdd(occupant.item())) {
                nearest = occupant.item();
                leastGap = gap;
            }
        }
        return nearest;
    }
}

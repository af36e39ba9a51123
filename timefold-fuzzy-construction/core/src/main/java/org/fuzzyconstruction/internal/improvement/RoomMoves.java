package org.fuzzyconstruction.internal.improvement;

import org.fuzzyconstruction.internal.construction.Board;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.graph.RoomPlan;
import org.fuzzyconstruction.internal.graph.Rooms;

/** The moves of a walk on a problem with rooms. */
final class RoomMoves {
    /** How many more chains may join one that finds no rooms. */
    private static final int MOST_COUNTERWEIGHTS = 2;

    private final Colouring colouring;
    private final Rooms rooms;
    private final RoomPlan plan;
    private final Reseating reseating;
    private final KempeChain widened;
    private final RandomGenerator random;

    RoomMoves(Colouring colouring, Adjacency adjacency, RandomGenerator random) {
        this.colouring = colouring;
        this.random = random;
        rooms = colouring.problem.rooms();
        plan = colouring.plan;
        reseating = new Reseating(colouring);
        widened = new KempeChain(colouring, adjacency);
    }

    /** Exchanges the chain if it passes. Where only rooms stand in its way, their occupants may go the other way. */
    void offer(KempeChain chain, boolean isSlotSwap, double temperature) {
        long change = chain.costChange();
        long bestCase = change - reseating.mostSaving(chain);
        if (Cooling.isHopeless(bestCase, temperature)) {
            return;
        }
        long tolerance = Cooling.tolerance(temperature, random);
        if (bestCase > tolerance || !chain.isAllowed() || (bestCase == 0 && random.nextBoolean())) {
            return;
        }
        if (reseating.reseat(chain, isSlotSwap, tolerance - change)) {
            chain.exchange();
        } else if (!isSlotSwap) {
            counterbalance(chain.item(0), chain.destinationOf(chain.item(0)), tolerance);
        }
    }

    private void counterbalance(int start, int destination, long tolerance) {
        widened.between(colouring.slotOf[start], destination);
        widened.growFrom(start);
        for (int added = 0; added < MOST_COUNTERWEIGHTS; added++) {
            int obstacle = reseating.obstacle(widened, random);
            if (obstacle == Board.NONE || !widened.addChainOf(obstacle)) {
                return;
            }
            long change = widened.costChange();
            if (change - reseating.mostSaving(widened) > tolerance || !widened.isAllowed()) {
                return;
            }
            if (reseating.reseat(widened, false, tolerance - change)) {
                widened.exchange();
                return;
            }
        }
    }

    /** An entity takes another room of its slot. Half the time one that sits there gives way, and finds its cheapest. */
    void changeRoom(double temperature) {
        int entity = random.nextInt(rooms.needs().length);
        var need = rooms.needs()[entity];
        int home = plan.roomOf(entity);
        int room = need.choices().length == 0 ? home : need.choices()[random.nextInt(need.choices().length)];
        if (home == Board.NONE || room == home) {
            return;
        }
        int slot = colouring.slotOf[need.item()];
        int evicted = random.nextBoolean() ? plan.anyIn(slot, room, random) : Board.NONE;
        long before = plan.cost();
        plan.unseat(entity);
        if (evicted != Board.NONE) {
            plan.unseat(evicted);
        }
        if (!(seatBoth(entity, evicted, slot, room) && Cooling.accepts(plan.cost() - before, temperature, random))) {
            plan.unseat(entity);
            plan.seat(entity, slot, home);
            if (evicted != Board.NONE) {
                plan.unseat(evicted);
                plan.seat(evicted, slot, room);
            }
        }
    }

    private boolean seatBoth(int entity, int evicted, int slot, int room) {
        if (plan.price(entity, slot, room) == RoomPlan.IMPOSSIBLE) {
            return false;
        }
        plan.seat(entity, slot, room);
        if (evicted != Board.NONE) {
            plan.seat(evicted, slot, plan.cheapestRoom(evicted, slot));
        }
        return evicted == Board.NONE || plan.roomOf(evicted) != Board.NONE;
    }
}

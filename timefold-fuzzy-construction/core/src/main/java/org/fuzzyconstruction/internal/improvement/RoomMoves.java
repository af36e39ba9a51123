package org.fuzzyconstruction.internal.improvement;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.random.RandomGenerator;

/** The moves of a walk on a problem with rooms. */
final class RoomMoves {
    /** How many more chains may join one that finds no rooms. */
    private static final int MOST_COUNTERWEIGHTS = 2;

    private final Colouring colouring;
    private final Proposals proposals;
    private final Reseating reseating;
    private final KempeChain widened;
    private final RandomGenerator random;

    RoomMoves(Colouring colouring, Adjacency adjacency, RandomGenerator random) {
        this.colouring = colouring;
        this.random = random;
        proposals = new Proposals(colouring, adjacency);
        reseating = new Reseating(colouring);
        widened = new KempeChain(colouring, adjacency);
    }

    /** Exchanges the chain if it passes. Where only rooms stand in its way, their occupants may go the other way. */
    void offer(KempeChain chain, boolean isSlotSwap, double temperature) {
        long change = chain.costChange();
        long bestCase = change - reseating.mostSaving(chain);
        if (ChainCooling.isHopeless(bestCase, temperature)) {
            return;
        }
        long tolerance = (long) ChainCooling.tolerance(temperature, random);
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
            if (obstacle == NONE || !widened.addChainOf(obstacle)) {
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

    void changeRoom(double temperature) {
        if (proposals.proposeRoomChange(random) && !ChainCooling.accepts(proposals.costChange(), temperature, random)) {
            proposals.reject();
        }
    }
}

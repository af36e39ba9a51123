package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.Seating;

/**
 * All the Kempe chains of two slots, one after another. That finds each for less than drawing it would cost. Where only
 * rooms stand in the way of a chain, their occupants may go the other way as counterweights.
 */
record KempeSweepMove(SearchState state, KempeChain chain, KempeChain widened, Seating seating) implements MoveKind {
    private static final int MOST_COUNTERWEIGHTS = 2;

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        chain.betweenAny(random);
        chain.offerEach(ItemMove.Rooms.CHEAPEST, move -> {
            judge.offer(state.moveOf(move));
            counterbalance(move, judge, random);
        });
    }

    private void counterbalance(ItemMove move, Judge judge, RandomGenerator random) {
        for (int added = 0; added < MOST_COUNTERWEIGHTS; added++) {
            int obstacle = seating.takeObstacle(random);
            if (obstacle == NONE) {
                return;
            }
            if (added == 0) {
                widened.betweenSlotsOf(chain);
                widened.grow(move.choice(0), ItemMove.Rooms.CHEAPEST);
            }
            int size = move.size();
            if (!widened.addChainOf(obstacle) || move.size() == size) {
                return;
            }

            judge.offer(state.moveOf(move));
        }
    }
}

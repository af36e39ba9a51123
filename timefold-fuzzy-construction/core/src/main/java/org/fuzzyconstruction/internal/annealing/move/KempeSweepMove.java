package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.tables.Move;

/** All the Kempe chains of two slots, one after another. That finds each for less than drawing it would cost. */
record KempeSweepMove(KempeChain chain) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        chain.betweenAny(random);
        chain.offerEach(Move.Rooms.CHEAPEST, judge);
    }
}

package org.fuzzyconstruction.internal.annealing.move;

import java.util.random.RandomGenerator;

/** Two slots exchange all their items. */
record PeriodSwapMove(SearchState state, KempeChain chain) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        chain.betweenAny(random);
        chain.offerWhole(move -> judge.offer(state.moveOf(move)));
    }
}

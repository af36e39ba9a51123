package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/** Two items change slots, each with its Kempe chain. Where slots or rooms are full, one chain alone would not fit. */
record ChainSwapMove(SearchState state, KempeChain chain, int itemCount) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int a = random.nextInt(itemCount);
        int b = random.nextInt(itemCount);
        if (state.values[a] != state.values[b] && state.values[a] != NONE && state.values[b] != NONE) {
            chain.between(state.values[a], state.values[b]);
            chain.of(a, ItemMove.Rooms.KEPT_IF_FREE);
            judge.offer(chain.withChainOf(b));
        }
    }
}

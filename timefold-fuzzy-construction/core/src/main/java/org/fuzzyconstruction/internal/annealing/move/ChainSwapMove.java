package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/** Two items change slots, each with its Kempe chain. Where slots or rooms are full, one chain alone would not fit. */
record ChainSwapMove(SearchState state, ConflictState conflicts, KempeChain chain) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int a = random.nextInt(conflicts.model().itemCount());
        int b = random.nextInt(conflicts.model().itemCount());
        if (conflicts.slotOf(a) != conflicts.slotOf(b) && conflicts.slotOf(a) != NONE && conflicts.slotOf(b) != NONE) {
            chain.between(conflicts.slotOf(a), conflicts.slotOf(b));
            if (chain.grow(a, ItemMove.Rooms.KEPT_IF_FREE) && chain.addChainOf(b)) {
                judge.offer(state.moveOf(chain.move()));
            }
        }
    }
}

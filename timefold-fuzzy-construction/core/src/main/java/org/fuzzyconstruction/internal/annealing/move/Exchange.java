package org.fuzzyconstruction.internal.annealing.move;

import java.util.List;
import java.util.function.Consumer;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/** The kinds of move that Timefold's local search can be offered: which items of two slots change places. */
public enum Exchange {
    KEMPE_CHAIN,
    PERIOD_SWAP;

    /** At most this many different moves. */
    public long count(CompiledModel model) {
        long slotCount = model.slotCount();
        return this == KEMPE_CHAIN ? model.itemCount() * slotCount : slotCount * (slotCount - 1) / 2;
    }

    public List<MoveKind> atRandom(SearchState state, ConflictState conflicts) {
        var chain = new KempeChain(state, conflicts);
        return this == KEMPE_CHAIN
                ? List.of(
                        new KempeChainMove(state, conflicts, ItemMove.Rooms.KEPT_IF_FREE),
                        new KempeChainMove(state, conflicts, ItemMove.Rooms.CHEAPEST),
                        new ChainSwapMove(state, conflicts, chain))
                : List.of(new PeriodSwapMove(state, chain));
    }

    /** Offers every move between this slot and a later one. */
    public void offerAllFrom(int slot, SearchState state, ConflictState conflicts, MoveKind.Judge judge) {
        var chain = new KempeChain(state, conflicts);
        Consumer<ItemMove> offer = move -> judge.offer(state.moveOf(move));
        for (int other = slot + 1; other < conflicts.model().slotCount(); other++) {
            chain.between(slot, other);
            if (this == KEMPE_CHAIN) {
                chain.offerEach(ItemMove.Rooms.KEPT_IF_FREE, offer);
            } else {
                chain.offerWhole(offer);
            }
        }
    }
}

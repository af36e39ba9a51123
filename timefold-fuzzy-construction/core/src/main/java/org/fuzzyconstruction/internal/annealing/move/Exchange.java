package org.fuzzyconstruction.internal.annealing.move;

import java.util.List;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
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

    public List<MoveKind> atRandom(SearchState state) {
        var chain = new KempeChain(state);
        int itemCount = state.conflicts().orElseThrow().model().itemCount();
        return this == KEMPE_CHAIN
                ? List.of(
                        new KempeChainMove(state, ItemMove.Rooms.KEPT_IF_FREE),
                        new KempeChainMove(state, ItemMove.Rooms.CHEAPEST),
                        new ChainSwapMove(state, chain, itemCount))
                : List.of(new PeriodSwapMove(chain));
    }

    /** Offers every move between this slot and a later one. */
    public void offerAllFrom(int slot, SearchState state, MoveKind.Judge judge) {
        var chain = new KempeChain(state);
        for (int other = slot + 1;
                other < state.conflicts().orElseThrow().model().slotCount();
                other++) {
            chain.between(slot, other);
            if (this == KEMPE_CHAIN) {
                chain.offerEach(ItemMove.Rooms.KEPT_IF_FREE, judge);
            } else {
                chain.offerWhole(judge);
            }
        }
    }
}

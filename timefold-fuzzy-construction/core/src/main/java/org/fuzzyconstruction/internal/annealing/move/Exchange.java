package org.fuzzyconstruction.internal.annealing.move;

import java.util.List;
import org.fuzzyconstruction.internal.tables.Move;
import org.fuzzyconstruction.internal.tables.Tables;

/** The kinds of move that Timefold's local search can be offered: which items of two slots change places. */
public enum Exchange {
    KEMPE_CHAIN,
    PERIOD_SWAP;

    /** At most this many different moves. */
    public long count(Tables tables) {
        long slotCount = tables.slotCount();
        return this == KEMPE_CHAIN ? tables.itemCount() * slotCount : slotCount * (slotCount - 1) / 2;
    }

    public List<MoveKind> atRandom(SearchState state) {
        var chain = new KempeChain(state);
        int itemCount = state.tables().orElseThrow().tables().itemCount();
        return this == KEMPE_CHAIN
                ? List.of(
                        new KempeChainMove(state, Move.Rooms.KEPT_IF_FREE),
                        new KempeChainMove(state, Move.Rooms.CHEAPEST),
                        new ChainSwapMove(state, chain, itemCount))
                : List.of(new PeriodSwapMove(chain));
    }

    /** Offers every move between this slot and a later one. */
    public void offerAllFrom(int slot, SearchState state, MoveKind.Judge judge) {
        var chain = new KempeChain(state);
        for (int other = slot + 1; other < state.tables().orElseThrow().tables().slotCount(); other++) {
            chain.between(slot, other);
            if (this == KEMPE_CHAIN) {
                chain.offerEach(Move.Rooms.KEPT_IF_FREE, judge);
            } else {
                chain.offerWhole(judge);
            }
        }
    }
}

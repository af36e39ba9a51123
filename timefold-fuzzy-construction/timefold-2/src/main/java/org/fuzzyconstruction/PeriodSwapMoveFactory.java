package org.fuzzyconstruction;

import org.fuzzyconstruction.internal.moves.Exchanges;

/**
 * Exchanges all the entities of two periods. Name it as the {@code moveIteratorFactoryClass} of a
 * {@code moveIteratorFactory}.
 *
 * @param <Solution_> the planning solution
 */
public final class PeriodSwapMoveFactory<Solution_> extends ExchangeMoveFactory<Solution_> {
    public PeriodSwapMoveFactory() {
        super(Exchanges.Kind.PERIOD_SWAP);
    }
}

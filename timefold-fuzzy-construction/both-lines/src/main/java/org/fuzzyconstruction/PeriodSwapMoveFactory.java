package org.fuzzyconstruction;

import org.fuzzyconstruction.internal.annealing.move.Exchange;

/**
 * Exchanges all the entities of two periods. Name it as the {@code moveIteratorFactoryClass} of a
 * {@code moveIteratorFactory}.
 *
 * @param <Solution_> the planning solution
 */
public final class PeriodSwapMoveFactory<Solution_> extends ExchangeMoveFactory<Solution_> {
    public PeriodSwapMoveFactory() {
        super(Exchange.PERIOD_SWAP);
    }
}

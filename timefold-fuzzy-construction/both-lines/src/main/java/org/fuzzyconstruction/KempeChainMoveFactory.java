package org.fuzzyconstruction;

import org.fuzzyconstruction.internal.annealing.move.Exchange;

/**
 * Moves an entity to another period, along with all entities of the two periods that conflicts link to it, so that no
 * clash arises. Name it as the {@code moveIteratorFactoryClass} of a {@code moveIteratorFactory}.
 *
 * @param <Solution_> the planning solution
 */
public final class KempeChainMoveFactory<Solution_> extends ExchangeMoveFactory<Solution_> {
    public KempeChainMoveFactory() {
        super(Exchange.KEMPE_CHAIN);
    }
}

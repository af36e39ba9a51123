package org.fuzzyconstruction.internal.costs;

import java.util.function.Supplier;

/** Puts a ledger's questions to the user's code. */
interface Asker {
    /** @param readsEntities whether the entities must first be shown where the move would leave them */
    <T> T ask(boolean readsEntities, Supplier<T> question);
}

package org.fuzzyconstruction.internal.costs;

/** Puts a ledger's questions to the user's code. */
interface Asker {
    /** @param readsEntities whether the entities must first be shown where the move would leave them */
    void ask(boolean readsEntities, Runnable question);
}

package org.fuzzyconstruction.internal.annealing;

import org.fuzzyconstruction.internal.conflicts.ItemMove;

/** Says what a move would lose, and keeps the running cost of one walk. */
interface Pricing {
    /**
     * The loss on the hardest level that the move changes; less than zero for a gain. Once that is sure to be above the
     * cooling's tolerance, any such amount will do. Must be followed by {@link #accept} or {@link #reject}.
     */
    double price(ItemMove move, Cooling cooling);

    /** The level of the last price. */
    int level();

    default void accept() {}

    default void reject(ItemMove move) {}

    /** May change the state, if the running cost follows. */
    default void beforeTurn(Cooling cooling) {}

    /** Whether the running cost is lower than on any earlier call, and than at the start. */
    boolean isNewBest();

    /** The running cost, hardest level first. Only its changes mean anything. */
    double[] cost();

    /** The same at the last new best. */
    double[] bestCost();

    /** Whether the cycle has nothing more to gain. */
    boolean isDone();

    /** How many moves it takes for a look at the clock to cost nothing to speak of. */
    int movesPerTurn();
}

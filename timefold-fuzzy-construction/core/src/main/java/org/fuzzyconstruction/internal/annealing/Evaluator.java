package org.fuzzyconstruction.internal.annealing;

import org.fuzzyconstruction.internal.annealing.move.Move;

/**
 * Prices moves on some of the constraints, and follows the state of one walk. Each move that it is asked about is then accepted
 * or rejected. A loss is in points of the score, and less than zero for a gain.
 */
interface Evaluator {

    /** Returns false if it forbids the move. Once a loss is sure to be above the cooling's tolerance, any such amount will do. */
    boolean propose(Move move, Cooling cooling);

    /** Of the move that was proposed. Once that is sure to be above the limit, any such amount will do, and the move is rejected. */
    double loss(int level, double limit);

    /** What it could make up for, were it asked about the move. */
    default double mostGain(int level, Move move) {
        return Double.POSITIVE_INFINITY;
    }

    void accept(Move move);

    default void reject(Move move) {}

    /** Its running cost. Only the changes of that mean anything. */
    double cost(int level);

    /** Exact, where the difference of two costs would be rounded. */
    double lossSinceBest(int level);

    void noteBest();

    /** May change the state, if it is the only evaluator. */
    default void beforeTurn(Cooling cooling) {}

    /** Whether no move can gain any more. */
    default boolean isAtLeastCost() {
        return false;
    }

    /** How many moves it takes for a look at the clock to cost nothing to speak of. */
    int movesPerTurn();
}

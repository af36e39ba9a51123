package org.fuzzyconstruction.internal.source.learning;

import java.util.random.RandomGenerator;

/**
 * The score as a sum of what has been learnt.
 *
 * @param weights for each clash
 */
record ScoreTerms(
        SingleCosts singles,
        double sameRoomPenalty,
        Clashes clashes,
        SlotPairs slotPairs,
        double[] weights,
        Capacities capacities) {

    /**
     * All but capacities. Leaves the board empty.
     *
     * @param withPairCosts false to save their probes, where pairs are known not to give the soft score
     */
    static ScoreTerms learn(LearningBoard board, boolean withPairCosts, RandomGenerator random) {
        var subproblem = board.subproblem();
        var singles = new SingleCosts(board);
        var pairs = new PairProbes(board, singles);
        double sameRoomPenalty = pairs.sameRoomPenalty(random);
        var search = new ClashSearch(board, singles, sameRoomPenalty);
        var slotPairs = new SlotPairs(pairs, subproblem, search.findSome(), withPairCosts);
        var clashes = search.findAll(slotPairs);
        double[] weights = slotPairs.weights(clashes, subproblem.entityCount());
        return new ScoreTerms(singles, sameRoomPenalty, clashes, slotPairs, weights, Capacities.none(subproblem));
    }

    /** The same, without a search for the clashes that are known. */
    static ScoreTerms update(LearningBoard board, KnownClashes known, RandomGenerator random) {
        var subproblem = board.subproblem();
        var singles = new SingleCosts(board);
        var pairs = new PairProbes(board, singles);
        double sameRoomPenalty = pairs.sameRoomPenalty(random);
        var update = known.updated(subproblem, pairs);
        var slotPairs = new SlotPairs(
                pairs, subproblem, update.clashes(), known.accuracy().knowsSoftScore());
        double[] weights = slotPairs.weights(update.clashes(), update.weights(), subproblem.entityCount());
        return new ScoreTerms(
                singles, sameRoomPenalty, update.clashes(), slotPairs, weights, Capacities.none(subproblem));
    }

    ScoreTerms withCapacities(LearningBoard board) {
        return new ScoreTerms(
                singles,
                sameRoomPenalty,
                clashes,
                slotPairs,
                weights,
                Capacities.learn(new Forecast(board, this), singles));
    }
}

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
    static ScoreTerms learn(Probes probes, boolean withPairCosts, RandomGenerator random) {
        var scope = probes.scope();
        var singles = new SingleCosts(probes);
        var pairs = new PairProbes(probes, singles);
        double sameRoomPenalty = pairs.sameRoomPenalty(random);
        var search = new ClashSearch(probes, singles, sameRoomPenalty);
        var slotPairs = new SlotPairs(pairs, scope, search.findSome(), withPairCosts);
        var clashes = search.findAll(slotPairs);
        double[] weights = slotPairs.weights(clashes, scope.entityCount());
        return new ScoreTerms(singles, sameRoomPenalty, clashes, slotPairs, weights, Capacities.none(scope));
    }

    ScoreTerms withCapacities(Probes probes) {
        return new ScoreTerms(
                singles,
                sameRoomPenalty,
                clashes,
                slotPairs,
                weights,
                Capacities.learn(new Forecast(probes, this), singles));
    }
}

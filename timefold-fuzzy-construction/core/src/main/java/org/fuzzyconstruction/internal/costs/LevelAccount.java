package org.fuzzyconstruction.internal.costs;

/** The tallies of one level, the cheapest first. It stops pricing a move as soon as the others could not make up for what it loses. */
final class LevelAccount {
    private final CostTerm.Tally[] tallies;
    private final boolean[] readsPositions;
    /** The last tally that can gain without bound, or -1. */
    private final int lastUnbounded;

    private final long[] costs;
    private final long[] changes;
    private long cost;
    private long change;
    private int pricedCount;
    private boolean isPriced;

    LevelAccount(CostTerm.Tally[] tallies) {
        this.tallies = tallies;
        readsPositions = new boolean[tallies.length];
        costs = new long[tallies.length];
        changes = new long[tallies.length];
        int last = -1;
        for (int i = 0; i < tallies.length; i++) {
            readsPositions[i] = tallies[i].readsPositions();
            last = tallies[i].onlyPenalises() ? last : i;
        }
        lastUnbounded = last;
    }

    long cost() {
        return cost;
    }

    /** What the move adds to the cost, or else less than that but more than the limit. It must then be rejected. */
    long change(Movers movers, long limit) {
        if (!isPriced) {
            change = price(movers, limit);
            isPriced = true;
        }
        return change;
    }

    private long price(Movers movers, long limit) {
        // A tally that is still to come counts as losing all its cost.
        long least = -cost;
        while (pricedCount < tallies.length) {
            int i = pricedCount++;
            changes[i] = movers.stepThrough(tallies[i], readsPositions[i]) + tallies[i].settle();
            least += costs[i] + changes[i];
            if (least > limit && i >= lastUnbounded) {
                return least;
            }
        }
        for (int i = 0; i < tallies.length; i++) {
            while (least <= limit && tallies[i].hasQuestions()) {
                long more = tallies[i].askNext();
                changes[i] += more;
                least += more;
            }
        }
        return least;
    }

    void end(boolean isAccepted) {
        for (int i = 0; i < pricedCount; i++) {
            tallies[i].end(isAccepted);
            costs[i] += isAccepted ? changes[i] : 0;
        }
        cost += isAccepted ? change : 0;
        pricedCount = 0;
        isPriced = false;
    }
}

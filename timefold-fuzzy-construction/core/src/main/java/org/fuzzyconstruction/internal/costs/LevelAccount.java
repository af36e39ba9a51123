package org.fuzzyconstruction.internal.costs;

/** The tallies of one level, the cheapest first. It stops pricing a move as soon as the others could not make up for what it loses. */
final class LevelAccount {
    private final Tally[] tallies;

    /** The last tally that can gain without bound, or -1. */
    private final int lastUnbounded;

    private final long[] costs;
    private final long[] changes;
    private long cost;
    private long change;
    /** The tallies that have priced the move. */
    private final int[] priced;

    private int pricedCount;
    private boolean isPriced;

    LevelAccount(Tally[] tallies) {
        this.tallies = tallies;

        costs = new long[tallies.length];
        priced = new int[tallies.length];
        changes = new long[tallies.length];
        int last = -1;
        for (int i = 0; i < tallies.length; i++) {

            last = tallies[i].onlyPenalises ? last : i;
        }
        lastUnbounded = last;
    }

    long cost() {
        return cost;
    }

    long mostGain() {
        return lastUnbounded < 0 ? cost : Ledger.NO_LIMIT;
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
        for (int i = 0; i < tallies.length; i++) {
            least += costs[i];
            if ((tallies[i].axes & movers.axes) != 0) {
                priced[pricedCount++] = i;
                changes[i] = tallies[i].price(movers);
                least += changes[i];
            }
            if (least > limit && i >= lastUnbounded) {
                return least;
            }
        }
        for (int number = 0; number < pricedCount; number++) {
            int i = priced[number];
            while (least <= limit && tallies[i].hasQuestions()) {
                long more = tallies[i].askNext();
                changes[i] += more;
                least += more;
            }
        }
        return least;
    }

    void end(boolean isAccepted) {
        for (int number = 0; number < pricedCount; number++) {
            int i = priced[number];
            tallies[i].end(isAccepted);
            costs[i] += isAccepted ? changes[i] : 0;
        }
        cost += isAccepted ? change : 0;
        pricedCount = 0;
        isPriced = false;
    }
}

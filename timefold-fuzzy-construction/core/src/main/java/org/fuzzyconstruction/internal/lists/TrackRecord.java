package org.fuzzyconstruction.internal.lists;

/** How well the tables have foretold Timefold's answers. The better they have, the fewer questions it gets. */
public final class TrackRecord {
    public static final int ANSWERS_BEFORE_TRUST = 300;
    private static final int ANSWERS_PER_MISS = 200;

    private final double[] tolerances;
    private final long[] misses;
    private final long[] overestimates;
    private long answers;
    private boolean rulesHold = true;

    /** @param tolerances for each level, what an estimate may be out by, since a model may round its sums */
    TrackRecord(double[] tolerances) {
        this.tolerances = tolerances;
        misses = new long[tolerances.length];
        overestimates = new long[tolerances.length];
    }

    void noteInsertion(double[] estimate, double[] cost) {
        noteMove(estimate, cost);
        for (int level = 0; level < cost.length; level++) {
            overestimates[level] += Costs.difference(estimate[level], cost[level]) > tolerances[level] ? 1 : 0;
        }
    }

    public void noteMove(double[] estimate, double[] cost) {
        answers++;
        for (int level = 0; level < cost.length; level++) {
            misses[level] += Math.abs(Costs.difference(estimate[level], cost[level])) > tolerances[level] ? 1 : 0;
        }
    }

    /** Whether they give nearly every cost on this level. */
    public boolean isExact(int level) {
        return areRare(misses[level]);
    }

    boolean isExactOnAll() {
        for (long some : misses) {
            if (!areRare(some)) {
                return false;
            }
        }
        return true;
    }

    public double toleranceOn(int level) {
        return tolerances[level];
    }

    /** Whether an insertion hardly ever costs less than they say. */
    boolean isFloor(int level) {
        return areRare(overestimates[level]);
    }

    private boolean areRare(long faults) {
        return faults * ANSWERS_PER_MISS + ANSWERS_BEFORE_TRUST <= answers;
    }

    /** Whether no solution with an overload or a closed leg has turned out to be feasible. */
    public boolean rulesHold() {
        return rulesHold;
    }

    public void noteFeasibleAgainstRules() {
        rulesHold = false;
    }
}

package org.fuzzyconstruction.internal.lists;

/**
 * A position for a group that may be worth a question.
 *
 * @param gaps one for each of its elements
 * @param estimate of its cost, by the tables
 * @param detour decides between equal estimates
 */
record Candidate(int list, int[] gaps, double[] estimate, double detour) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
        int comparison = Costs.compare(estimate, other.estimate);
        return comparison != 0 ? comparison : Double.compare(detour, other.detour);
    }
}

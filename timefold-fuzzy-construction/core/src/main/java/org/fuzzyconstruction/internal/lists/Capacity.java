package org.fuzzyconstruction.internal.lists;

/**
 * A hard constraint that costs as much as a list's loads add up to beyond its limit.
 *
 * @param loads of each element
 * @param limits of each list; infinite where none was found
 */
public record Capacity(int level, double[] loads, double[] limits) {
    public double overload(int list, double load) {
        double excess = load - limits[list];
        return excess > Costs.NOISE * load ? excess : 0;
    }
}

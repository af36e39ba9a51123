package org.fuzzyconstruction.internal.costs;

/**
 * What something adds to groups.
 *
 * @param counters the groups, or their counters of different things
 * @param members in step with the other two, or empty where the amounts say all
 */
public record Share(int[] counters, long[] amounts, Member[] members) {
    static final Share NOTHING = new Share(new int[0], new long[0], new Member[0]);
}

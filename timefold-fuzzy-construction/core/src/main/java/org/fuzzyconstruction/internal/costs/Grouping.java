package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How entities come into groups. Each member adds an amount to its group's load, and the load decides what comes of the group.
 *
 * @param shares for each position, the numbers of its {@link #counters} and its {@link #amounts}, in one long
 * @param counters lists of the counters that an entity adds to
 * @param amounts lists of what it adds, in step with those
 * @param members for each list of amounts, its members
 * @param fixed what is there whatever the entities do, in the same form
 * @param feeds earlier groupings, whose tuples are members too. They may add to further groups
 * @param groupOf for each counter; empty if each is a group. Otherwise a group's load is the number of its counters that are in use
 * @param thingOf in step with that, the number of the thing that a counter stands for
 */
public record Grouping(
        Load load,
        Fold fold,
        int groupCount,
        PositionTable shares,
        int[][] counters,
        long[][] amounts,
        Member[][] members,
        long fixed,
        List<Feed> feeds,
        int[] groupOf,
        int[] thingOf) {
    /** What a group's load is. */
    public enum Load {
        /** The very sum or count that the user asks for. */
        SUM,
        /** A hash of the values that its members contribute. */
        VALUES,
        /** A hash of its members and their positions, where the user's code can read any of their variables. */
        POSITIONS
    }

    public static long share(int counterList, int amountList) {
        return (long) counterList << Integer.SIZE | amountList;
    }

    public int[] countersOf(long share) {
        return counters[(int) (share >> Integer.SIZE)];
    }

    public long[] amountsOf(long share) {
        return amounts[(int) share];
    }

    Member[] membersOf(long share) {
        return members[(int) share];
    }

    public boolean countsDistinct() {
        return groupOf.length > 0;
    }

    /** Whether a group's number and load are all that a question about it takes. */
    public boolean isPlainSum() {
        return load == Load.SUM && feeds.isEmpty();
    }

    /** Those on which a move can change a load. */
    IntStream axes(int axisCount) {
        return load == Load.POSITIONS
                ? IntStream.range(0, axisCount)
                : IntStream.concat(
                        Arrays.stream(shares.axes()),
                        feeds.stream().flatMapToInt(feed -> feed.source().axes(axisCount)));
    }

    int feedCount() {
        return feeds.stream().mapToInt(feed -> 1 + feed.source().feedCount()).sum();
    }

    long size() {
        return shares.size()
                + Arrays.stream(counters).mapToLong(list -> list.length).sum()
                + Arrays.stream(amounts).mapToLong(list -> list.length).sum()
                + feeds.stream().mapToLong(feed -> feed.source().size()).sum();
    }
}

package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;

/**
 * Entities add to groups, by where they stand, and each group that has a member costs a function of its load. That covers
 * capacities of any number of resources, fixed costs, least numbers, and counts of different things.
 *
 * @param shares for each position, the numbers of its {@link #counters} and its {@link #amounts}, in one long
 * @param counters lists of the counters that an entity adds to
 * @param amounts lists of what it adds, in step with those
 * @param fixed what is there whatever the entities do, in the same form
 * @param groupOf for each counter; empty if each is a group, whose load is its sum. Otherwise a group's load is the number
 *     of its counters that are in use
 * @param thingOf in step with that, the number of the thing that a counter stands for
 */
public record GroupTerm(
        int level,
        long weight,
        PositionTable shares,
        int[][] counters,
        long[][] amounts,
        long fixed,
        int[] groupOf,
        int[] thingOf,
        Curve[] curves)
        implements CostTerm {

    public static long share(int counterList, int amountList) {
        return (long) counterList << Integer.SIZE | amountList;
    }

    public int[] countersOf(long share) {
        return counters[(int) (share >> Integer.SIZE)];
    }

    public long[] amountsOf(long share) {
        return amounts[(int) share];
    }

    public boolean countsDistinct() {
        return groupOf.length > 0;
    }

    @Override
    public GroupTerm weighted(int otherLevel, long factor) {
        return new GroupTerm(
                otherLevel,
                Math.multiplyExact(weight, factor),
                shares,
                counters,
                amounts,
                fixed,
                groupOf,
                thingOf,
                curves);
    }

    @Override
    public long size() {
        return shares.size()
                + Arrays.stream(counters).mapToLong(list -> list.length).sum()
                + Arrays.stream(amounts).mapToLong(list -> list.length).sum();
    }

    Tally tally() {
        return new Loads();
    }

    private final class Loads implements Tally {
        /** For each group its load and its cost, and then for each counter its members. */
        private final Journal state = new Journal(2 * curves.length + Math.max(groupOf.length, curves.length));

        Loads() {
            add(fixed, 1);
            Arrays.stream(shares.rows()).forEach(row -> add(row[0], 1));
            state.end(true);
        }

        @Override
        public long step(int entity, int[] from, int[] to) {
            long left = shares.at(entity, from);
            long taken = shares.at(entity, to);
            return left == taken ? 0 : weight * (add(left, -1) + add(taken, 1));
        }

        @Override
        public void end(boolean isAccepted) {
            state.end(isAccepted);
        }

        private long add(long share, int sign) {
            int[] own = countersOf(share);
            long[] added = amountsOf(share);
            long change = 0;
            for (int i = 0; i < own.length; i++) {
                int index = 2 * curves.length + own[i];
                long members = state.get(index) + sign;
                state.set(index, members);
                if (!countsDistinct()) {
                    change += load(own[i], state.get(2 * own[i]) + sign * added[i], members == 0);
                } else if (members == Math.max(0, sign)) {
                    long things = state.get(2 * groupOf[own[i]]) + sign;
                    change += load(groupOf[own[i]], things, things == 0);
                }
            }
            return change;
        }

        private long load(int group, long load, boolean isEmpty) {
            state.set(2 * group, load);
            long change = (isEmpty ? 0 : curves[group].at(load)) - state.get(2 * group + 1);
            if (change != 0) {
                state.set(2 * group + 1, state.get(2 * group + 1) + change);
            }
            return change;
        }
    }
}

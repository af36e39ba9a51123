package org.fuzzyconstruction.internal.source.fitting;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.GroupTerm;
import org.fuzzyconstruction.internal.host.Budget;

/** The loads that each group of a term can have. The user's code is asked about no others. */
final class LoadRanges {
    private final long[] most;
    private final long[] below;
    private final long[] smallest;

    LoadRanges(GroupTerm term, Budget budget) {
        int count = term.curves().length;
        most = new long[count];
        below = new long[count];
        smallest = new long[count];
        Arrays.fill(smallest, term.countsDistinct() ? 1 : Long.MAX_VALUE);
        if (term.countsDistinct()) {
            Arrays.stream(term.groupOf()).forEach(group -> most[group]++);
        } else {
            var own = new long[count];
            Stream.concat(
                            Stream.of(new long[] {term.fixed()}),
                            Arrays.stream(term.shares().rows()))
                    .forEach(row -> {
                        budget.check();
                        addExtremes(term, row, 1, most, own);
                        addExtremes(term, row, -1, below, own);
                    });
        }
    }

    /** Adds the most that one entity gives each group in one direction, at any of its positions. */
    private void addExtremes(GroupTerm term, long[] shares, int sign, long[] totals, long[] sums) {
        var extremes = new long[totals.length];
        for (long share : shares) {
            int[] groups = term.countersOf(share);
            long[] amounts = term.amountsOf(share);
            for (int i = 0; i < groups.length; i++) {
                int group = groups[i];
                smallest[group] = Math.min(smallest[group], amounts[i]);
                sums[group] += Math.max(0, sign * amounts[i]);
                totals[group] += Math.max(0, sums[group] - extremes[group]);
                extremes[group] = Math.max(extremes[group], sums[group]);
            }
            for (int group : groups) {
                sums[group] = 0;
            }
        }
    }

    /** While it has a member. */
    long least(int group) {
        return below[group] > 0 ? -below[group] : Math.min(smallest[group], most[group]);
    }

    long most(int group) {
        return most[group];
    }
}

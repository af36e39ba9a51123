package org.fuzzyconstruction.internal.source.conflicts;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.GroupTerm;
import org.fuzzyconstruction.internal.host.Budget;

/**
 * Finds the greatest load at which each group of a sum costs nothing. It fills a group one entity at a time, so the user's code is
 * asked about no more than a search would try: a group that is full, and two entities more.
 */
final class Capacities {
    private final GroupTerm term;
    private final Budget budget;
    private final long smallest;
    private final long largest;
    private final long total;

    private Capacities(GroupTerm term, Budget budget) {
        this.term = term;
        this.budget = budget;
        var grouping = term.grouping();
        var amounts =
                Arrays.stream(grouping.amounts()).flatMapToLong(Arrays::stream).summaryStatistics();
        smallest = grouping.fold().emitsWhenEmpty() ? 0 : amounts.getMin();
        largest = Math.max(1, amounts.getMax());
        long[] sums = Arrays.stream(grouping.amounts())
                .mapToLong(list -> Arrays.stream(list).sum())
                .toArray();
        total = sums[(int) grouping.fixed()]
                + Arrays.stream(grouping.shares().rows())
                        .mapToLong(row -> Arrays.stream(row)
                                .map(share -> sums[(int) share])
                                .max()
                                .orElseThrow())
                        .sum();
    }

    /** {@link Long#MAX_VALUE} for a group that never costs anything. Empty unless each costs nothing up to a load, and something above it. */
    static Optional<long[]> of(GroupTerm term, Budget budget) {
        if (!term.grouping().isPlainSum() || term.grouping().countsDistinct()) {
            return Optional.empty();
        }
        var finder = new Capacities(term, budget);
        long[] found = IntStream.range(
                        0, finder.smallest < 0 ? 0 : term.grouping().groupCount())
                .mapToObj(finder::ofGroup)
                .takeWhile(OptionalLong::isPresent)
                .mapToLong(OptionalLong::getAsLong)
                .toArray();
        return Optional.of(found).filter(all -> all.length == term.grouping().groupCount());
    }

    private OptionalLong ofGroup(int group) {
        budget.check();
        long free = smallest - 1;
        long costly = smallest;
        while (signAt(group, costly) == 0) {
            if (costly >= total) {
                return OptionalLong.of(Long.MAX_VALUE);
            }
            free = costly;
            costly = Math.min(total, costly + largest);
        }
        while (free + 1 < costly) {
            long middle = (free + costly) / 2;
            boolean isFree = signAt(group, middle) == 0;
            free = isFree ? middle : free;
            costly = isFree ? costly : middle;
        }
        boolean staysCostly =
                free >= 0 && signAt(group, costly) > 0 && signAt(group, Math.min(total, costly + largest)) > 0;
        return staysCostly ? OptionalLong.of(free) : OptionalLong.empty();
    }

    /** What throws is no capacity, like what rewards. */
    private int signAt(int group, long load) {
        return Long.signum(term.costAt(group, load).orElse(-1));
    }
}

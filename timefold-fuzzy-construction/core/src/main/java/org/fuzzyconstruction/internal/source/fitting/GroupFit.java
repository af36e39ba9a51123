package org.fuzzyconstruction.internal.source.fitting;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.Curve;
import org.fuzzyconstruction.internal.costs.GroupTerm;
import org.fuzzyconstruction.internal.costs.PositionTable;
import org.fuzzyconstruction.internal.host.Budget;
import org.jspecify.annotations.Nullable;

/** Makes a term of what each entity adds to which groups, and of what a group costs at each load. */
public final class GroupFit {
    private final Interned<@Nullable Object> groups = new Interned<>();
    /** Where different things are counted: each group with each of its things. */
    private final Interned<Member> members = new Interned<>();

    private final Interned<@Nullable Object> things = new Interned<>();
    private final Interned<IntBuffer> counterLists = new Interned<>();
    private final Interned<LongBuffer> amountLists = new Interned<>();
    private int[] counters = new int[0];
    private long[] amounts = new long[0];
    private int length;

    private record Member(int group, int thing) {}

    /** What a group costs. */
    public interface Costs {
        long at(@Nullable Object key, long load);
    }

    public GroupFit() {
        // A cell that is never asked about holds zero, which must mean nothing.
        share();
    }

    /** To the share that is being collected. */
    public void addAmount(@Nullable Object key, long amount) {
        add(groups.numberOf(key), amount);
    }

    /** The same for a count of different things. The two must not be mixed. */
    public void addThing(@Nullable Object key, @Nullable Object thing) {
        add(members.numberOf(new Member(groups.numberOf(key), things.numberOf(thing))), 1);
    }

    private void add(int counter, long amount) {
        if (length == counters.length) {
            counters = Arrays.copyOf(counters, 2 * length + 1);
            amounts = Arrays.copyOf(amounts, counters.length);
        }
        counters[length] = counter;
        amounts[length++] = amount;
    }

    /** Ends a share, and returns its number. */
    public long share() {
        long share = GroupTerm.share(
                counterLists.numberOf(IntBuffer.wrap(Arrays.copyOf(counters, length))),
                amountLists.numberOf(LongBuffer.wrap(Arrays.copyOf(amounts, length))));
        length = 0;
        return share;
    }

    /** Of the groups so far. */
    public List<@Nullable Object> keys() {
        return groups.all();
    }

    /** @param areAlike whether the cost does not depend on the key */
    public List<CostTerm> terms(PositionTable shares, long fixed, Costs costs, boolean areAlike, Budget budget) {
        var term = new GroupTerm(
                0,
                1,
                shares,
                counterLists.all().stream().map(IntBuffer::array).toArray(int[][]::new),
                amountLists.all().stream().map(LongBuffer::array).toArray(long[][]::new),
                fixed,
                members.all().stream().mapToInt(Member::group).toArray(),
                members.all().stream().mapToInt(Member::thing).toArray(),
                new Curve[groups.all().size()]);
        var loads = new LoadRanges(term, budget);
        IntFunction<Curve> fit = group -> CurveFit.between(
                loads.least(group),
                loads.most(group),
                load -> costs.at(groups.all().get(group), load));
        if (areAlike && term.curves().length > 0) {
            int fullest = IntStream.range(0, term.curves().length)
                    .boxed()
                    .max(Comparator.comparingLong(loads::most))
                    .orElseThrow();
            Arrays.fill(term.curves(), fit.apply(fullest));
        } else {
            Arrays.setAll(term.curves(), fit);
        }
        return Arrays.stream(term.curves()).allMatch(curve -> curve.capacity().orElse(0) == Long.MAX_VALUE)
                ? List.of()
                : List.of(term);
    }
}

package org.fuzzyconstruction.internal.source.streams;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.costs.Feed;
import org.fuzzyconstruction.internal.costs.Grouping;
import org.fuzzyconstruction.internal.costs.Hashes;
import org.fuzzyconstruction.internal.costs.Member;
import org.fuzzyconstruction.internal.costs.PositionTable;
import org.fuzzyconstruction.internal.costs.Share;
import org.fuzzyconstruction.internal.host.Heap;
import org.fuzzyconstruction.internal.source.fitting.Interned;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.replica.Replica;
import org.jspecify.annotations.Nullable;

/** Numbers the groups of one layer, and collects what an entity adds to them at one position, or what an earlier group does. */
final class GroupFit {

    private final Replica replica;
    private final Interned<@Nullable Object> groups = new Interned<>();
    /** Where different things are counted: each group with each of its things. */
    private final Interned<Counter> counters = new Interned<>();

    private final Interned<@Nullable Object> values = new Interned<>();
    private final Interned<@Nullable Object> tuples = new Interned<>();
    private final List<Member> knownMembers = new ArrayList<>();
    private final Interned<IntBuffer> counterLists = new Interned<>();
    private final Interned<Amounts> amountLists = new Interned<>();
    private boolean hasEntityKeys;
    private boolean hasEntityValues;
    private long listedNumbers;

    private int[] shareCounters = {};
    private long[] shareAmounts = {};
    private final List<Member> shareMembers = new ArrayList<>();
    private int length;
    /** Once the entities are done with. */
    private boolean isFed;

    private long nextOrigin;

    private record Counter(int group, int thing) {}

    private record Amounts(LongBuffer amounts, List<Member> members) {}

    GroupFit(Replica replica, List<?> standingKeys) {
        this.replica = replica;
        standingKeys.forEach(this::groupOf);
        // A cell that is never asked about holds zero, which must mean nothing.
        endShare();
    }

    private int groupOf(@Nullable Object key) {
        int count = groups.all().size();
        int group = groups.numberOf(key);
        if (group == count) {
            hasEntityKeys |= !isFed && !(key instanceof Row) && replica.holdsEntity(key);
            checkRoom();
        }
        return group;
    }

    void addAmount(@Nullable Object key, long amount) {
        add(groupOf(key), amount);
    }

    /** For a count of different things. */
    void addThing(@Nullable Object key, @Nullable Object thing) {
        add(counters.numberOf(new Counter(groupOf(key), values.numberOf(thing))), 1);
    }

    /** @param read gives all that the group's fold can read of the tuple */
    void addMember(@Nullable Object key, int side, @Nullable Object[] tuple, Supplier<List<@Nullable Object>> read) {
        if (isFed) {
            shareMembers.add(new Member(side, tuple.clone(), 0));
            add(groupOf(key), Hashes.of(side, nextOrigin++));
            return;
        }
        int number = tuples.numberOf(List.of(side, replica.asKey(Arrays.asList(tuple))));
        if (number == knownMembers.size()) {
            knownMembers.add(new Member(side, tuple.clone(), Hashes.of(0, number)));
        }
        shareMembers.add(knownMembers.get(number));
        var contribution = read.get();
        int count = values.all().size();
        int value = values.numberOf(replica.asKey(contribution));
        hasEntityValues |= value == count && replica.holdsEntity(contribution);
        add(groupOf(key), Hashes.of(side, value));
    }

    /** For a group that finds its members by itself, and must only hear that they have moved. */
    void addEntity(@Nullable Object key) {
        hasEntityValues = true;
        add(groupOf(key), 1);
    }

    private void add(int counter, long amount) {
        if (length == shareCounters.length) {
            shareCounters = Arrays.copyOf(shareCounters, 2 * length + 1);
            shareAmounts = Arrays.copyOf(shareAmounts, shareCounters.length);
        }
        shareCounters[length] = counter;
        shareAmounts[length++] = amount;
    }

    /** The tuples that are added next come of an earlier group, and this tells them from all others. */
    void startOrigin(long identity) {
        isFed = true;
        nextOrigin = identity;
    }

    /** Of all that was added since the last. */
    Share takeShare() {
        var share = new Share(
                Arrays.copyOf(shareCounters, length),
                Arrays.copyOf(shareAmounts, length),
                shareMembers.toArray(Member[]::new));
        length = 0;
        shareMembers.clear();
        return share;
    }

    /** The same, as its number in a {@link Grouping}. */
    long endShare() {
        var share = takeShare();
        int listCount = counterLists.all().size() + amountLists.all().size();
        long number = Grouping.share(
                counterLists.numberOf(IntBuffer.wrap(share.counters())),
                amountLists.numberOf(new Amounts(LongBuffer.wrap(share.amounts()), Arrays.asList(share.members()))));
        if (counterLists.all().size() + amountLists.all().size() > listCount) {
            listedNumbers += Heap.NUMBERS_PER_OBJECT + share.counters().length;
            checkRoom();
        }
        return number;
    }

    private void checkRoom() {
        long objects = (long) groups.all().size()
                + counters.all().size()
                + values.all().size()
                + knownMembers.size();
        if (listedNumbers + Heap.NUMBERS_PER_OBJECT * objects > Heap.numbers()) {
            throw Refusal.tooLarge();
        }
    }

    boolean hasEntityKeys() {
        return hasEntityKeys;
    }

    Grouping grouping(Folding folding, PositionTable shares, long fixed, List<Feed> feeds) {
        return new Grouping(
                folding.isSum()
                        ? Grouping.Load.SUM
                        : hasEntityKeys || hasEntityValues ? Grouping.Load.POSITIONS : Grouping.Load.VALUES,
                folding.fold(groups.all()),
                groups.all().size(),
                shares,
                counterLists.all().stream().map(IntBuffer::array).toArray(int[][]::new),
                amountLists.all().stream().map(list -> list.amounts.array()).toArray(long[][]::new),
                amountLists.all().stream()
                        .map(list -> list.members.toArray(Member[]::new))
                        .toArray(Member[][]::new),
                fixed,
                feeds,
                counters.all().stream().mapToInt(Counter::group).toArray(),
                counters.all().stream().mapToInt(Counter::thing).toArray());
    }
}

package org.fuzzyconstruction.internal.conflicts;

import static java.util.stream.Collectors.groupingBy;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.conflicts.QuotaTerm.Quota;
import org.fuzzyconstruction.internal.conflicts.QuotaTerm.Windows;

/** Collects the rules among numbered entities, and restates them for the items that those form. */
public final class RelationsDraft {
    private final int slotCount;
    private final int[] leaderOf;
    private final List<int[]> apart = new ArrayList<>();
    private final List<int[]> after = new ArrayList<>();
    private final List<Quota> quotas = new ArrayList<>();
    private final Map<List<BitSet>, Windows> knownWindows = new HashMap<>();

    RelationsDraft(int entityCount, int slotCount) {
        this.slotCount = slotCount;
        leaderOf = IntStream.range(0, entityCount).toArray();
    }

    public void together(int a, int b) {
        int leaderA = leader(a);
        int leaderB = leader(b);
        leaderOf[Math.max(leaderA, leaderB)] = Math.min(leaderA, leaderB);
    }

    public void apart(int a, int b) {
        apart.add(new int[] {a, b});
    }

    public void after(int later, int earlier) {
        after.add(new int[] {later, earlier});
    }

    public void atMost(int count, int[] entities, List<BitSet> windows) {
        if (entities.length > count) {
            quotas.add(new Quota(
                    count, entities, knownWindows.computeIfAbsent(windows, key -> new Windows(key, slotCount))));
        }
    }

    private int leader(int entity) {
        int leader = entity;
        while (leaderOf[leader] != leader) {
            leaderOf[leader] = leaderOf[leaderOf[leader]];
            leader = leaderOf[leader];
        }
        return leader;
    }

    /** Items are numbered in the order of their first entities. */
    int[] itemsOfEntities() {
        var itemOf = new int[leaderOf.length];
        int itemCount = 0;
        for (int entity = 0; entity < itemOf.length; entity++) {
            itemOf[entity] = leader(entity) == entity ? itemCount++ : itemOf[leader(entity)];
        }
        return itemOf;
    }

    /** Takes from the allowed slots those in which an item would break a rule by itself, or leave another none. */
    List<Term> terms(int[] itemOf, BitSet[] allowed, BitSet pinned) {
        int itemCount = allowed.length;
        Stream.concat(apart.stream(), after.stream())
                .filter(pair -> itemOf[pair[0]] == itemOf[pair[1]])
                .forEach(pair -> allowed[itemOf[pair[0]]].clear());
        var quotaTerm = new QuotaTerm(quotasByItem(itemOf, allowed));
        int[][] apartFrom =
                rows(Stream.concat(apart.stream(), apart.stream().map(RelationsDraft::reversed)), itemOf, itemCount);
        int[][] earlier = rows(after.stream(), itemOf, itemCount);
        int[][] later = rows(after.stream().map(RelationsDraft::reversed), itemOf, itemCount);
        boolean hasNarrowed = !after.isEmpty();
        while (hasNarrowed) {
            hasNarrowed = false;
            for (int item = 0; item < itemCount; item++) {
                hasNarrowed |= !pinned.get(item) && narrow(item, allowed, earlier[item], later[item]);
            }
        }
        return List.of(
                new PairRuleTerm(apartFrom, slotCount, slot -> slot, slot -> slot + 1),
                new PairRuleTerm(earlier, slotCount, slot -> slot, slot -> slotCount),
                new PairRuleTerm(later, slotCount, slot -> 0, slot -> slot + 1),
                quotaTerm);
    }

    /** Rules that cannot all hold leave the item its last slots, so that as many as possible are placed. */
    private static boolean narrow(int item, BitSet[] allowed, int[] earlier, int[] later) {
        var slots = (BitSet) allowed[item].clone();
        for (int other : earlier) {
            slots.clear(0, allowed[other].nextSetBit(0) + 1);
        }
        for (int other : later) {
            if (!allowed[other].isEmpty()) {
                slots.clear(allowed[other].length() - 1, Integer.MAX_VALUE);
            }
        }
        boolean isNarrower = !slots.isEmpty() && !slots.equals(allowed[item]);
        allowed[item] = isNarrower ? slots : allowed[item];
        return isNarrower;
    }

    private static int[] reversed(int[] pair) {
        return new int[] {pair[1], pair[0]};
    }

    private static int[][] rows(Stream<int[]> pairs, int[] itemOf, int itemCount) {
        var rows = new int[itemCount][0];
        pairs.collect(groupingBy(pair -> itemOf[pair[0]]))
                .forEach((item, own) -> rows[item] = own.stream()
                        .mapToInt(pair -> itemOf[pair[1]])
                        .filter(other -> other != item)
                        .distinct()
                        .toArray());
        return rows;
    }

    /** Many students have the same exams, so equal quotas are kept once. */
    private Quota[][] quotasByItem(int[] itemOf, BitSet[] allowed) {
        var byItem = Stream.<List<Quota>>generate(ArrayList::new)
                .limit(allowed.length)
                .toList();
        var seen = new HashSet<List<Object>>();
        for (var given : quotas) {
            int[] items = Arrays.stream(given.items())
                    .map(entity -> itemOf[entity])
                    .sorted()
                    .toArray();
            var quota = new Quota(given.most(), items, given.windows());
            if (seen.add(List.of(quota.most(), IntBuffer.wrap(items), quota.windows()))) {
                Arrays.stream(items).distinct().forEach(item -> {
                    byItem.get(item).add(quota);
                    if (quota.share(item) > quota.most()) {
                        IntStream.range(0, slotCount)
                                .filter(slot -> quota.windows().containing(slot).length > 0)
                                .forEach(allowed[item]::clear);
                    }
                });
            }
        }
        return byItem.stream().map(own -> own.toArray(Quota[]::new)).toArray(Quota[][]::new);
    }
}

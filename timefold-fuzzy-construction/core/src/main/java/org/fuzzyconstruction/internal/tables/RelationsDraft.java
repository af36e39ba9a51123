package org.fuzzyconstruction.internal.tables;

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

/** Collects the rules among numbered entities, and restates them for the items that those form. */
public final class RelationsDraft {
    private final int slotCount;
    private final int[] leaderOf;
    private final List<int[]> apart = new ArrayList<>();
    private final List<int[]> after = new ArrayList<>();
    private final List<Quota> quotas = new ArrayList<>();
    private final Map<List<BitSet>, Windows> knownWindows = new HashMap<>();
    private BitSet[] overlapping = {};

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

    /** For each slot, the others in which a conflict is a clash too. */
    public void overlap(BitSet[] slots) {
        overlapping = slots;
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

    /** An item that breaks a rule by itself loses the slots in which it would. */
    SideRules sideRules(int[] itemOf, ConflictGraph graph, BitSet[] allowed) {
        int itemCount = allowed.length;
        Stream.concat(apart.stream(), after.stream())
                .filter(pair -> itemOf[pair[0]] == itemOf[pair[1]])
                .forEach(pair -> allowed[itemOf[pair[0]]].clear());
        var bothWays = Stream.concat(apart.stream(), apart.stream().map(RelationsDraft::reversed));
        return new SideRules(
                rows(bothWays, itemOf, itemCount),
                rows(after.stream(), itemOf, itemCount),
                rows(after.stream().map(RelationsDraft::reversed), itemOf, itemCount),
                quotasByItem(itemOf, allowed),
                new Overlaps(graph, overlapping));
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

package org.fuzzyconstruction.internal.construction.score;

import static java.util.stream.Collectors.groupingBy;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entities that take their period from a leader through a shadow variable, and joins them to it. Placed
 * apart, a leader would be blind to the clashes of followers that are not yet initialised.
 *
 * <p>For each bit of the leaders' numbers, those with a one get a period and then those with a zero. A follower's
 * shadows answer to exactly one of the two, and so spell out its leader's number. No score is calculated.
 */
public final class Followers {
    private final Scorer scorer;
    private final Layout layout;

    private Followers(Scorer scorer, Layout layout) {
        this.scorer = scorer;
        this.layout = layout;
    }

    /** Leaves the solution as it found it. */
    public static Layout join(Scorer scorer, Layout layout) {
        return new Followers(scorer, layout).join();
    }

    private Layout join() {
        var byVariable = layout.periodEntities().stream()
                .filter(periodEntity -> !periodEntity.isPinned() && periodEntity.slots().length > 0)
                .collect(groupingBy(
                        periodEntity -> periodEntity.period().variable(), LinkedHashMap::new, Collectors.toList()));
        var joined = new IdentityHashMap<PeriodEntity, PeriodEntity>();
        Set<PeriodEntity> followers = Collections.newSetFromMap(new IdentityHashMap<>());
        for (var leaders : byVariable.values()) {
            var candidates = byVariable.values().stream()
                    .filter(group -> group != leaders)
                    .flatMap(List::stream)
                    .filter(periodEntity -> !shadowsOf(periodEntity).isEmpty())
                    .toList();
            int[] leaderOf = candidates.isEmpty() ? new int[0] : findLeaders(leaders, candidates);
            for (int i = 0; i < leaderOf.length; i++) {
                var follower = candidates.get(i);
                var leader = leaderOf[i] == NONE ? null : leaders.get(leaderOf[i]);
                if (leader != null
                        && !followers.contains(leader)
                        && !joined.containsKey(follower)
                        && followers.add(follower)) {
                    joined.put(leader, joined.getOrDefault(leader, leader).followedBy(follower));
                }
            }
        }
        return layout.with(layout.periodEntities().stream()
                .filter(periodEntity -> !followers.contains(periodEntity))
                .map(periodEntity -> joined.getOrDefault(periodEntity, periodEntity))
                .toList());
    }

    private int[] findLeaders(List<PeriodEntity> leaders, List<PeriodEntity> candidates) {
        var before = Assignment.of(leaders.stream().map(PeriodEntity::period).toList());
        try {
            var unled = shadowsWhen(leaders, leader -> false, candidates);
            var leaderOf = new int[candidates.size()];
            for (int bit = 1; bit == 1 || bit < leaders.size(); bit <<= 1) {
                int mask = bit;
                var withOnes = shadowsWhen(leaders, leader -> (leader & mask) != 0, candidates);
                var withZeros = shadowsWhen(leaders, leader -> (leader & mask) == 0, candidates);
                for (int i = 0; i < leaderOf.length; i++) {
                    boolean isOne = !withOnes.get(i).equals(unled.get(i));
                    boolean isZero = !withZeros.get(i).equals(unled.get(i));
                    // NONE has all bits set, so it stays.
                    leaderOf[i] |= isOne == isZero ? NONE : isOne ? bit : 0;
                }
            }
            return Arrays.stream(leaderOf)
                    .map(leader -> leader < leaders.size() ? leader : NONE)
                    .toArray();
        } finally {
            scorer.restore(before);
        }
    }

    private List<List<@Nullable Object>> shadowsWhen(
            List<PeriodEntity> leaders, IntPredicate hasPeriod, List<PeriodEntity> candidates) {
        for (int i = 0; i < leaders.size(); i++) {
            scorer.budget().check();
            var leader = leaders.get(i);
            scorer.set(leader.period(), hasPeriod.test(i) ? leader.axis().value(leader.slots()[0]) : null);
        }
        return candidates.stream().map(this::shadowsOf).toList();
    }

    private List<@Nullable Object> shadowsOf(PeriodEntity periodEntity) {
        var values = new ArrayList<@Nullable Object>();
        layout.working()
                .shadowsOf(periodEntity.entity())
                .forEach(shadow -> values.add(shadow.get(periodEntity.entity())));
        return values;
    }
}

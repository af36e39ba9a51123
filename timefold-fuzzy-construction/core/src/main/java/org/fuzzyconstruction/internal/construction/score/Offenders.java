package org.fuzzyconstruction.internal.construction.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/** The placed, movable items that break a hard constraint. */
public final class Offenders {

    private Offenders() {}

    /** Takes them out, so that a pass can place them. The worst go first, and no more than needed. */
    public static int[] lift(Prober prober) {
        return Arrays.stream(worstFirst(prober))
                .filter(item -> {
                    boolean stillOffends = harm(prober, item).isPresent();
                    if (stillOffends) {
                        prober.lift(item);
                    }
                    return stillOffends;
                })
                .toArray();
    }

    private static int[] worstFirst(Prober prober) {
        if (prober.score().isFeasible()) {
            return new int[0];
        }
        var harms = new LinkedHashMap<Integer, Double>();
        for (int item : prober.placedItems()) {
            harm(prober, item).ifPresent(harm -> harms.put(item, harm));
        }
        return harms.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** The hard score that a placed item costs. Empty if it is validly placed. */
    private static OptionalDouble harm(Prober prober, int item) {
        int slot = prober.slotOf(item);
        int combination = prober.combinationOf(item);
        ScoreLevels with = prober.score();
        try {
            prober.lift(item);
            ScoreLevels without = prober.score();
            return prober.baselines().isMet(item, without, with)
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(without.hardLossTo(with));
        } finally {
            prober.put(item, slot, combination);
            prober.scorer().assume(with);
        }
    }
}

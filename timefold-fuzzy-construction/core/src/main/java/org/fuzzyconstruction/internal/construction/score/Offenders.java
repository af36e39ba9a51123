package org.fuzzyconstruction.internal.construction.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/** The placed, movable items that break a hard constraint. */
public final class Offenders {
    private static final int SAMPLE = 9;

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

    /**
     * Whether most of the worst do the same harm in nearly any period. Then the broken rule is about another variable,
     * as a budget is, and clearing a period will not mend it.
     */
    public static boolean ignoreThePeriod(Prober prober) {
        int[] sample = Arrays.stream(worstFirst(prober)).limit(SAMPLE).toArray();
        return 2
                        * Arrays.stream(sample)
                                .filter(item -> ignoresThePeriod(prober, item))
                                .count()
                > sample.length;
    }

    private static boolean ignoresThePeriod(Prober prober, int item) {
        int[] slots = prober.periodEntity(item).slots();
        int home = prober.slotOf(item);
        int combination = prober.combinationOf(item);
        ScoreLevels atHome = prober.score();
        int alike = 0;
        try {
            for (int i = 0; i < SAMPLE && slots.length > SAMPLE; i++) {
                prober.put(item, slots[(int) ((i + 1L) * slots.length / (SAMPLE + 1))], combination);
                alike += prober.score().compareHard(atHome) == 0 ? 1 : 0;
            }
        } finally {
            prober.put(item, home, combination);
        }
        return prober.combinationCount(item) > 1 && 4 * alike > 3 * SAMPLE;
    }

    static int[] worstFirst(Prober prober) {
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
    static OptionalDouble harm(Prober prober, int item) {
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

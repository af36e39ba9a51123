package org.fuzzyconstruction.internal.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Takes out of an assigned solution the movable items that break a hard constraint, so that a pass can place them. */
public final class Offenders {
    private Offenders() {}

    /** The worst go first, and no more than needed. Returns whether there were any. */
    public static boolean lift(Prober prober, BooleanSupplier isStopped) {
        prober.learnRewards(isStopped);
        if (prober.isFeasible()) {
            return false;
        }
        var harm = new LinkedHashMap<Integer, Double>();
        Arrays.stream(prober.placedItems())
                .takeWhile(item -> !isStopped.getAsBoolean())
                .forEach(item -> {
                    int slot = prober.slotOf(item);
                    double[] with = prober.score();
                    if (liftIfInvalid(prober, item)) {
                        harm.put(item, prober.hardLoss(prober.score(), with));
                        prober.put(item, slot, prober.combinationOf(item));
                    }
                });
        harm.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .takeWhile(entry -> !isStopped.getAsBoolean())
                .forEachOrdered(entry -> liftIfInvalid(prober, entry.getKey()));
        return !harm.isEmpty();
    }

    private static boolean liftIfInvalid(Prober prober, int item) {
        int slot = prober.slotOf(item);
        double[] with = prober.score();
        prober.lift(item);
        boolean isValid = prober.isValid(item, prober.score(), with);
        if (isValid) {
            prober.put(item, slot, prober.combinationOf(item));
        }
        return !isValid;
    }
}

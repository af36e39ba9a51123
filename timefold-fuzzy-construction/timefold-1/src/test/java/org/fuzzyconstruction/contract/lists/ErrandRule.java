package org.fuzzyconstruction.contract.lists;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

/** What a model of errands may care about. A problem switches some of them on. */
enum ErrandRule {
    CAPACITY(0, courier -> Math.max(0, courier.sum(errand -> errand.load) - courier.capacity)),
    DEADLINES(0, Courier::lateness),
    SKILLS(0, courier -> courier.sum(errand -> (errand.id + courier.id) % 5 == 0 ? 1 : 0)),
    /** Looks like a capacity on one list, and is none. */
    LEAST_LOAD(0, courier -> courier.errands().size() == 1 ? 1 : 0),
    PARTNER_ABSENT(
            0,
            courier -> courier.sum(errand -> {
                int pickup = courier.errands().indexOf(errand.pickup == null ? errand : errand.pickup);
                return pickup < 0
                                || pickup
                                        > courier.errands().indexOf(errand.delivery == null ? errand : errand.delivery)
                        ? 1
                        : 0;
            })),
    PARTNER_ELSEWHERE(
            0,
            (one, other) -> one.sum(errand ->
                    other.errands().contains(errand.delivery) || other.errands().contains(errand.pickup) ? 1 : 0)),
    FLEET(1, courier -> Math.min(1, courier.errands().size())),
    DISTANCE(2, courier -> courier.rate * courier.distance()),
    TARDINESS(2, Courier::lateness),
    PRIZES(2, courier -> -courier.sum(errand -> errand.prize)),
    EARLY_START(2, courier -> 2 * (Errands.LATE_SHIFT - courier.start())),
    FAIRNESS(2, (one, other) -> Math.abs(one.distance() - other.distance()));

    final int level;
    final boolean isOfPairs;
    private final ToIntBiFunction<Courier, Courier> cost;

    ErrandRule(int level, ToIntFunction<Courier> cost) {
        this.level = level;
        this.cost = (courier, same) -> cost.applyAsInt(courier);
        isOfPairs = false;
    }

    ErrandRule(int level, ToIntBiFunction<Courier, Courier> cost) {
        this.level = level;
        this.cost = cost;
        isOfPairs = true;
    }

    /** Of one courier, if both are the same. */
    int costOf(Courier one, Courier other) {
        return one.rules.contains(this) && isOfPairs == (one != other) ? cost.applyAsInt(one, other) : 0;
    }

    HardMediumSoftScore weight() {
        return HardMediumSoftScore.of(level == 0 ? 1 : 0, level == 1 ? 1 : 0, level == 2 ? 1 : 0);
    }

    static HardMediumSoftScore scoreOf(Courier one, Courier other) {
        var levels = new int[3];
        one.rules.forEach(rule -> levels[rule.level] -= rule.costOf(one, other));
        return HardMediumSoftScore.of(levels[0], levels[1], levels[2]);
    }
}

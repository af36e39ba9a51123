package org.fuzzyconstruction.internal.source.learning;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.DoubleSummaryStatistics;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Measures what two entities cost beyond what each costs alone. They are the only ones on the board. */
final class PairProbes {
    private static final int SAMPLED_PAIRS = 24;

    private final Probes probes;
    private final Scope scope;
    private final SingleCosts singles;
    private int first = NONE;
    private int second = NONE;

    PairProbes(Probes probes, SingleCosts singles) {
        this.probes = probes;
        this.singles = singles;
        scope = probes.scope();
    }

    /** They stay on the board until {@link #clear}, so that the next pair changes as little as it can. */
    private Cost at(int a, Spot spotA, int b, Spot spotB) {
        for (int former : new int[] {first, second}) {
            if (former != NONE && former != a && former != b) {
                probes.lift(former);
            }
        }
        first = a;
        second = b;
        probes.put(a, spotA);
        return probes.costWith(b, spotB).minus(singles.at(a, spotA)).minus(singles.at(b, spotB));
    }

    void clear() {
        IntStream.of(first, second).filter(entity -> entity != NONE).forEach(probes::lift);
        first = NONE;
        second = NONE;
    }

    boolean mayTake(int a, int slotA, int b, int slotB) {
        return scope.mayTake(a, slotA) && scope.mayTake(b, slotB);
    }

    /** In different rooms where they can be. Zero if a slot is out of range. */
    Cost inSlots(int a, int slotA, int b, int slotB) {
        if (!mayTake(a, slotA, b, slotB)) {
            return Cost.ZERO;
        }
        var spotA = new Spot(slotA, scope.home(a).room());
        return at(a, spotA, b, scope.spotAvoiding(b, slotB, room -> room == spotA.room()));
    }

    /** The hard cost of sharing a slot. Zero if their ranges have none in common. */
    double clash(int a, int b) {
        int slot = commonSlot(a, b);
        return slot == NONE ? 0 : inSlots(a, slot, b, slot).hard();
    }

    private int commonSlot(int a, int b) {
        int home = scope.home(a).slot();
        return scope.mayTake(b, home)
                ? home
                : scope.slotRange(a).stream()
                        .filter(scope.slotRange(b)::get)
                        .findFirst()
                        .orElse(NONE);
    }

    /** What it costs any two entities to share a room in one slot. Zero if some may. */
    double sameRoomPenalty(RandomGenerator random) {
        var penalties = new DoubleSummaryStatistics();
        for (int pair = 0; pair < SAMPLED_PAIRS && scope.roomCount() > 1; pair++) {
            int a = random.nextInt(scope.entityCount());
            int b = random.nextInt(scope.entityCount());
            var spot = scope.home(a);
            if (a != b && scope.mayTake(b, spot.slot()) && scope.mayUse(b, spot.room())) {
                penalties.accept(at(a, spot, b, spot).hard() - clash(a, b));
            }
        }
        clear();
        return penalties.getCount() > 0 && Cost.isPositive(penalties.getMin()) ? penalties.getMin() : 0;
    }
}

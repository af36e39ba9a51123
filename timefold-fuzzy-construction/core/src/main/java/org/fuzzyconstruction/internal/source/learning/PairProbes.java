package org.fuzzyconstruction.internal.source.learning;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.DoubleSummaryStatistics;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Measures what two entities cost beyond what each costs alone. They are the only ones on the board. */
final class PairProbes {
    private static final int SAMPLED_PAIRS = 24;

    private final LearningBoard board;
    private final Subproblem subproblem;
    private final SingleCosts singles;
    private int first = NONE;
    private int second = NONE;

    PairProbes(LearningBoard board, SingleCosts singles) {
        this.board = board;
        this.singles = singles;
        subproblem = board.subproblem();
    }

    /** They stay on the board until {@link #clear}, so that the next pair changes as little as it can. */
    private Cost at(int a, Spot spotA, int b, Spot spotB) {
        for (int former : new int[] {first, second}) {
            if (former != NONE && former != a && former != b) {
                board.lift(former);
            }
        }
        first = a;
        second = b;
        board.put(a, spotA);
        return board.costWith(b, spotB).minus(singles.at(a, spotA)).minus(singles.at(b, spotB));
    }

    void clear() {
        IntStream.of(first, second).filter(entity -> entity != NONE).forEach(board::lift);
        first = NONE;
        second = NONE;
    }

    boolean mayTake(int a, int slotA, int b, int slotB) {
        return subproblem.mayTake(a, slotA) && subproblem.mayTake(b, slotB);
    }

    /** In different rooms where they can be. Zero if a slot is out of range. */
    Cost inSlots(int a, int slotA, int b, int slotB) {
        if (!mayTake(a, slotA, b, slotB)) {
            return Cost.ZERO;
        }
        var spotA = new Spot(slotA, subproblem.home(a).room());
        return at(a, spotA, b, subproblem.spotAvoiding(b, slotB, room -> room == spotA.room()));
    }

    /** The hard cost of sharing a slot. Zero if their ranges have none in common. */
    double clash(int a, int b) {
        int slot = commonSlot(a, b);
        return slot == NONE ? 0 : inSlots(a, slot, b, slot).hard();
    }

    private int commonSlot(int a, int b) {
        int home = subproblem.home(a).slot();
        return subproblem.mayTake(b, home)
                ? home
                : subproblem.slotRange(a).stream()
                        .filter(subproblem.slotRange(b)::get)
                        .findFirst()
                        .orElse(NONE);
    }

    /** What it costs any two entities to share a room in one slot. Zero if some may. */
    double sameRoomPenalty(RandomGenerator random) {
        var penalties = new DoubleSummaryStatistics();
        for (int pair = 0; pair < SAMPLED_PAIRS && subproblem.roomCount() > 1; pair++) {
            int a = random.nextInt(subproblem.entityCount());
            int b = random.nextInt(subproblem.entityCount());
            var spot = subproblem.home(a);
            if (a != b && subproblem.mayTake(b, spot.slot()) && subproblem.mayUse(b, spot.room())) {
                penalties.accept(at(a, spot, b, spot).hard() - clash(a, b));
            }
        }
        clear();
        return penalties.getCount() > 0 && Cost.isPositive(penalties.getMin()) ? penalties.getMin() : 0;
    }
}

package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjDoubleConsumer;

/** The ways to put the elements of a group into one list, in their order. Each takes one of its cheapest gaps, or follows the last at once. */
final class GroupGaps {
    private static final int GAPS_OF_A_MEMBER = 8;

    private final Sequence sequence;
    private final int[] group;
    private final boolean avoidsClosed;
    private final Detours[] detours;
    private final int[][] cheapest;
    private final int[] gaps;

    GroupGaps(Plan plan, int list, int[] group, BitSet allowed, boolean avoidsClosed) {
        this.group = group;
        this.avoidsClosed = avoidsClosed;
        sequence = plan.sequence(list);
        detours = Arrays.stream(group)
                .mapToObj(element -> new Detours(plan.tables(), list, element))
                .toArray(Detours[]::new);
        cheapest = Arrays.stream(detours).map(own -> cheapestOf(allowed, own)).toArray(int[][]::new);
        gaps = new int[group.length];
    }

    private int[] cheapestOf(BitSet all, Detours own) {
        var allowed = (BitSet) all.clone();
        if (avoidsClosed) {
            own.narrow(allowed, sequence.elements());
        }
        var gaps = new int[GAPS_OF_A_MEMBER];
        var costs = new double[GAPS_OF_A_MEMBER];
        int count = 0;
        for (int gap = allowed.nextSetBit(0); gap >= 0; gap = allowed.nextSetBit(gap + 1)) {
            double cost = own.at(sequence, gap);
            if (!(avoidsClosed && own.isClosed()) && (count < gaps.length || cost < costs[count - 1])) {
                count = Math.min(count + 1, gaps.length);
                int at = count - 1;
                for (; at > 0 && costs[at - 1] > cost; at--) {
                    gaps[at] = gaps[at - 1];
                    costs[at] = costs[at - 1];
                }
                gaps[at] = gap;
                costs[at] = cost;
            }
        }
        return Arrays.copyOf(gaps, count);
    }

    /** Shows each with its detour. The array is used again. */
    void forEach(ObjDoubleConsumer<int[]> sink) {
        place(0, 0, sink);
    }

    private void place(int member, double detour, ObjDoubleConsumer<int[]> sink) {
        if (member == group.length) {
            sink.accept(gaps, detour);
            return;
        }
        int lastGap = member == 0 ? NONE : gaps[member - 1];
        if (member > 0) {
            int after = Sequence.at(sequence.elements(), lastGap);
            double more = detours[member].between(group[member - 1], after, detours[member - 1].onwardTo(after));
            if (!(avoidsClosed && detours[member].isClosed())) {
                gaps[member] = lastGap;
                place(member + 1, detour + more, sink);
            }
        }
        for (int gap : cheapest[member]) {
            if (gap > lastGap) {
                gaps[member] = gap;
                place(member + 1, detour + detours[member].at(sequence, gap), sink);
            }
        }
    }
}

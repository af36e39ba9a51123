package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.BitSet;

/** What the tables say of all the positions that an element could take in one list. */
public final class EveryGap {
    private EveryGap() {}

    /** Hears of one. The array is used again. */
    public interface Sink {
        void accept(int gap, double[] estimate, boolean isClosed);
    }

    public static void estimate(Plan plan, int list, int element, Sink sink) {
        var sequence = plan.sequence(list);
        var detours = new Detours(plan.tables(), list, element);
        double[] estimate = plan.estimate().withoutLegs(list, sequence, new int[] {element});
        int level = plan.tables().legs().level();
        var gaps = new BitSet();
        gaps.set(0, sequence.elements().length + 1);
        detours.narrow(gaps, sequence.elements());
        for (int gap = gaps.nextSetBit(0); gap >= 0; gap = gaps.nextSetBit(gap + 1)) {
            if (level != NONE) {
                estimate[level] = detours.at(sequence, gap);
            }
            sink.accept(gap, estimate, detours.isClosed());
        }
    }
}

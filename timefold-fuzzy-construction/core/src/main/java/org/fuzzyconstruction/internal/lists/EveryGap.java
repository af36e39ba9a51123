package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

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
        for (int gap = 0; gap <= sequence.elements().length; gap++) {
            if (level != NONE) {
                estimate[level] = detours.at(sequence, gap);
            }
            sink.accept(gap, estimate, detours.isClosed());
        }
    }
}

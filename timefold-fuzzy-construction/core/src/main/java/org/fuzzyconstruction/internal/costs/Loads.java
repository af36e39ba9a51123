package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;

/** The load of each group, and a draft of those that a move touches. Forgetting the draft takes no time. */
final class Loads {
    /** For each group, side by side: its load, how many members it has, its cost, and the serial number of its last draft. */
    private static final int STRIDE = 4;

    private static final int SIZE = 1;
    private static final int COST = 2;
    private static final int DRAFT = 3;

    private long[] kept;
    /** The same, with the number of the group last. */
    private long[] drafts = {};

    private int draftCount;
    private long firstSerial = 1;

    Loads(int groupCount) {
        kept = new long[STRIDE * groupCount];
    }

    void add(int group, long amount, int members) {
        int at = STRIDE * group;
        if (at >= kept.length) {
            kept = Arrays.copyOf(kept, 2 * at + STRIDE);
        }
        long known = kept[at + DRAFT] - firstSerial;
        if (known >= 0) {
            drafts[STRIDE * (int) known] += amount;
            drafts[STRIDE * (int) known + SIZE] += members;
            return;
        }
        int draft = STRIDE * draftCount;
        if (draft == drafts.length) {
            drafts = Arrays.copyOf(drafts, 2 * draft + STRIDE);
        }
        kept[at + DRAFT] = firstSerial + draftCount++;
        drafts[draft] = kept[at] + amount;
        drafts[draft + SIZE] = kept[at + SIZE] + members;
        drafts[draft + COST] = kept[at + COST];
        drafts[draft + DRAFT] = group;
    }

    int draftCount() {
        return draftCount;
    }

    int groupOf(int draft) {
        return (int) drafts[STRIDE * draft + DRAFT];
    }

    long loadOf(int draft) {
        return drafts[STRIDE * draft];
    }

    long sizeOf(int draft) {
        return drafts[STRIDE * draft + SIZE];
    }

    boolean isEmpty(int draft) {
        return sizeOf(draft) == 0;
    }

    /** Whether anything else can come of the group than before the move. */
    boolean differs(int draft) {
        int at = STRIDE * groupOf(draft);
        return loadOf(draft) != kept[at] || isEmpty(draft) != (kept[at + SIZE] == 0);
    }

    /** Returns how much more that is than it was. */
    long setCost(int draft, long cost) {
        long change = cost - drafts[STRIDE * draft + COST];
        drafts[STRIDE * draft + COST] = cost;
        return change;
    }

    void end(boolean isAccepted) {
        for (int draft = 0; isAccepted && draft < draftCount; draft++) {
            int at = STRIDE * groupOf(draft);
            kept[at] = drafts[STRIDE * draft];
            kept[at + SIZE] = drafts[STRIDE * draft + SIZE];
            kept[at + COST] = drafts[STRIDE * draft + COST];
        }
        firstSerial += draftCount;
        draftCount = 0;
    }
}

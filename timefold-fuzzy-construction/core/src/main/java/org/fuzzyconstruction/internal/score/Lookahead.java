package org.fuzzyconstruction.internal.score;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.internal.construction.Board;

/**
 * Keeps saturation up to date by probing: when an item takes a slot, the waiting items try that slot again. Doing so
 * for all of them is quadratic, so only the hardest few are followed, and the next joins as one leaves.
 */
final class Lookahead {
    /** Up to this many items, following all is cheap. */
    private static final int SMALL_PROBLEM = 128;

    private static final int FOLLOWED_PER_SLOT = 4;

    private final Prober prober;
    private final ClosedSlots closed;
    private final int[] hardestFirst;
    private final Set<Integer> followed = new LinkedHashSet<>();
    private final int width;
    private int admitted;

    Lookahead(Prober prober, ClosedSlots closed, int[] hardestFirst) {
        this.prober = prober;
        this.closed = closed;
        this.hardestFirst = hardestFirst;
        width = width(hardestFirst.length, prober.slotCount());
    }

    static int width(int waitingCount, int slotCount) {
        return waitingCount <= SMALL_PROBLEM ? waitingCount : Math.min(waitingCount, FOLLOWED_PER_SLOT * slotCount);
    }

    /** Stops following an item whose turn has come. */
    void drop(int item) {
        followed.remove(item);
    }

    void slotTaken(int slot) {
        double[] without = prober.score();
        for (int item : followed) {
            if (prober.item(item).slots().get(slot)) {
                probe(item, slot, without);
            }
        }
    }

    void refill(BooleanSupplier isStopped) {
        double[] without = prober.score();
        while (followed.size() < width && admitted < hardestFirst.length && !isStopped.getAsBoolean()) {
            int item = hardestFirst[admitted++];
            if (prober.slotOf(item) == Board.NONE) {
                followed.add(item);
                prober.item(item).slots().stream().forEach(slot -> probe(item, slot, without));
            }
        }
    }

    private void probe(int item, int slot, double[] without) {
        if (!closed.isClosed(item, slot) && !prober.fits(item, slot, without)) {
            closed.record(item, slot, true);
        }
    }
}

package org.fuzzyconstruction.internal.construction.score;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/**
 * Keeps saturation up to date by probing: when an item takes a slot, the waiting items try that slot again. Doing so
 * for all of them is quadratic, so only the hardest few are followed, and the next joins as one leaves.
 */
final class Lookahead {
    /** Up to this many items, following all is cheap. */
    private static final int SMALL_PROBLEM = 128;

    /** Otherwise it follows as many as an item has slots, which costs about one sweep, and at least this many. */
    private static final int LEAST_FOLLOWED = 32;

    /** Of the other variables' values. A slot wrongly thought closed gets its turn when no other is open. */
    private static final int MOST_TRIES = 10;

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
        width = width(prober, hardestFirst);
    }

    private static int width(Prober prober, int[] waiting) {
        double meanSlotCount = Arrays.stream(waiting)
                .map(item -> prober.periodEntity(item).slots().length)
                .average()
                .orElse(0);
        return waiting.length <= SMALL_PROBLEM
                ? waiting.length
                : (int) Math.min(waiting.length, Math.max(LEAST_FOLLOWED, meanSlotCount));
    }

    /** Empty if it follows all. */
    Optional<String> shortcut() {
        return Optional.of("saturation was followed for the hardest %d of %d entities at a time"
                        .formatted(width, hardestFirst.length))
                .filter(text -> width < hardestFirst.length);
    }

    /** Stops following an item whose turn has come. */
    void drop(int item) {
        followed.remove(item);
    }

    void slotTaken(int slot) {
        ScoreLevels without = prober.score();
        for (int item : followed) {
            if (prober.periodEntity(item).mayTake(slot)) {
                probe(item, slot, without);
            }
        }
    }

    void refill() {
        ScoreLevels without = prober.score();
        while (followed.size() < width && admitted < hardestFirst.length) {
            int item = hardestFirst[admitted++];
            if (prober.slotOf(item) == NONE) {
                followed.add(item);
                Arrays.stream(prober.periodEntity(item).slots()).forEach(slot -> probe(item, slot, without));
            }
        }
    }

    private void probe(int item, int slot, ScoreLevels without) {
        if (!closed.isClosed(item, slot) && !prober.fits(item, slot, without, MOST_TRIES)) {
            closed.record(item, slot, true);
        }
    }
}

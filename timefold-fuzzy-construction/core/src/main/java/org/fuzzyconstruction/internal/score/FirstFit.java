package org.fuzzyconstruction.internal.score;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.construction.Board;

/**
 * What Timefold's own heuristic would do: keep all that is assigned, and give the rest their best values in turn. A
 * pass leaves few items unplaced, which is not the same as losing little score, so this is its rival where not all fit.
 */
public final class FirstFit {
    private final Prober prober;
    private final BooleanSupplier isStopped;
    private final Board.Placement start;
    private final boolean isStartEmpty;

    /** Remembers the present assignment as the start. */
    public FirstFit(Prober prober, BooleanSupplier isStopped) {
        this.prober = prober;
        this.isStopped = isStopped;
        start = prober.placement();
        isStartEmpty = prober.placedItems().length == 0;
    }

    /** Replaces the present assignment if it scores better, and then returns the items that had no valid slot. */
    public Optional<int[]> challenge(Supplier<int[]> order) {
        // After a stop, all that it can offer is the start.
        if (isStopped.getAsBoolean() && isStartEmpty) {
            return Optional.empty();
        }
        var completion = new Completion(prober, isStopped);
        double[] score = prober.score();
        var placement = prober.placement();
        prober.restore(start);
        int[] misfits = completion.complete(Arrays.stream(order.get())
                .filter(item -> !prober.item(item).isPinned() && prober.slotOf(item) == Board.NONE)
                .toArray());
        if (Arrays.compare(prober.score(), score) > 0) {
            return Optional.of(misfits);
        }
        prober.restore(placement);
        completion.complete(prober.unplacedItems());
        return Optional.empty();
    }
}

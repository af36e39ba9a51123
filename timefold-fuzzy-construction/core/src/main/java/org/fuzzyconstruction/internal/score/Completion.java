package org.fuzzyconstruction.internal.score;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.Board;

/** Leaves the solution initialised whatever the pass achieved, because local search cannot start otherwise. */
public final class Completion {
    private final Prober prober;
    private final BooleanSupplier isStopped;

    public Completion(Prober prober, BooleanSupplier isStopped) {
        this.prober = prober;
        this.isStopped = isStopped;
    }

    /** Moves the items to these slots, or takes them out, and gives their other variables the best values there. */
    public void assign(int[] items, int[] slots) {
        int[] changed = IntStream.range(0, items.length)
                .filter(i -> !prober.item(items[i]).isPinned() && prober.slotOf(items[i]) != slots[i])
                .toArray();
        Arrays.stream(changed).forEach(i -> prober.lift(items[i]));
        Arrays.stream(changed).filter(i -> slots[i] != Board.NONE).forEach(i -> put(items[i], slots[i]));
    }

    private void put(int item, int slot) {
        int count = prober.item(item).combinationCount();
        prober.put(
                item,
                slot,
                count == 1 || isStopped.getAsBoolean()
                        ? item % count
                        : prober.bestIn(item, slot).combination());
    }

    /**
     * Gives each unplaced item in turn its least bad values, or leaves it out where that is allowed and it does not
     * fit. After a stop, values are dealt out in turn without a look at the score.
     *
     * @return the items that went without a valid slot
     */
    public int[] complete(int[] items) {
        var misfits = IntStream.builder();
        for (int item : items) {
            boolean fits = !prober.item(item).slots().isEmpty()
                    && (isStopped.getAsBoolean() ? deal(item) : giveLeastBad(item));
            if (!fits) {
                misfits.add(item);
            }
        }
        return misfits.build().toArray();
    }

    /**
     * Leaving few items unplaced is not the same as losing little hard score. So where the result is infeasible, a
     * plain first fit from the same start gets a try, and stays if it scores better.
     *
     * @return the misfits of whichever result stays
     */
    public int[] keepBetterOfFirstFit(int[] misfits, Board.Placement start, Supplier<int[]> order) {
        if (prober.isFeasible() || misfits.length == 0 || isStopped.getAsBoolean()) {
            return misfits;
        }
        double[] score = prober.score();
        var placement = prober.placement();
        prober.restore(start);
        int[] firstFitMisfits = complete(Arrays.stream(order.get())
                .filter(item -> !prober.item(item).isPinned() && prober.slotOf(item) == Board.NONE)
                .toArray());
        if (prober.compareHard(prober.score(), score) > 0) {
            return firstFitMisfits;
        }
        prober.restore(placement);
        complete(prober.unplacedItems());
        return misfits;
    }

    private boolean giveLeastBad(int item) {
        double[] without = prober.score();
        var best = prober.item(item).slots().stream()
                .mapToObj(slot -> prober.bestIn(item, slot))
                .reduce((a, b) -> Arrays.compare(b.score(), a.score()) > 0 ? b : a)
                .orElseThrow();
        prober.put(item, best.slot(), best.combination());
        boolean fits = prober.isValid(item, without, best.score());
        if (!fits && prober.item(item).mayStayUnassigned() && prober.compareHard(best.score(), without) <= 0) {
            prober.leaveOut(item);
        }
        return fits;
    }

    private boolean deal(int item) {
        var slots = prober.item(item).slots();
        put(item, slots.stream().skip(item % slots.cardinality()).findFirst().orElseThrow());
        if (prober.item(item).mayStayUnassigned()) {
            prober.leaveOut(item);
        }
        return false;
    }
}

package org.fuzzyconstruction.internal.score;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.fuzzyconstruction.internal.score.Prober.Choice;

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
            if (!(isStopped.getAsBoolean() ? deal(item) : giveLeastBad(item))) {
                misfits.add(item);
            }
        }
        return misfits.build().toArray();
    }

    private boolean giveLeastBad(int item) {
        double[] without = prober.score();
        var placed = best(prober.item(item).slots().stream().mapToObj(slot -> prober.bestIn(item, slot)));
        boolean fits = placed.filter(choice -> prober.isValid(item, without, choice.score()))
                .isPresent();
        var leftOut = fits ? Optional.<Choice>empty() : best(waysToLeaveOut(item));
        if (leftOut.isPresent()
                && (placed.isEmpty()
                        || Arrays.compare(placed.get().score(), leftOut.get().score()) <= 0)) {
            prober.leaveOut(item, leftOut.get().slot(), leftOut.get().combination());
        } else {
            placed.ifPresent(choice -> prober.put(item, choice.slot(), choice.combination()));
        }
        return fits;
    }

    /** The required variables of an item that is left out still need values, and the score may care which. */
    private Stream<Choice> waysToLeaveOut(int index) {
        var item = prober.item(index);
        if (!item.mayStayUnassigned()) {
            return Stream.empty();
        }
        var slots = item.period().allowsUnassigned() ? IntStream.of(Board.NONE) : item.slots().stream();
        int combinations = item.others().stream().allMatch(Variable::allowsUnassigned) ? 1 : item.combinationCount();
        return slots.boxed()
                .flatMap(slot -> IntStream.range(0, combinations).mapToObj(combination -> {
                    prober.leaveOut(index, slot, combination);
                    return new Choice(slot, combination, prober.score());
                }));
    }

    private static Optional<Choice> best(Stream<Choice> choices) {
        return choices.reduce((a, b) -> Arrays.compare(b.score(), a.score()) > 0 ? b : a);
    }

    private boolean deal(int index) {
        var item = prober.item(index);
        var slots = item.slots();
        int slot = slots.stream()
                .skip(index % Math.max(1, slots.cardinality()))
                .findFirst()
                .orElse(Board.NONE);
        if (item.mayStayUnassigned()) {
            prober.leaveOut(index, slot, index % item.combinationCount());
        } else if (slot != Board.NONE) {
            put(index, slot);
        }
        return false;
    }
}

package org.fuzzyconstruction.internal.construction.pass;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Patience;
import org.fuzzyconstruction.internal.host.Stopped;

/**
 * Sequential construction, after Figure 1 of Asmuni, Burke, Garibaldi and McCollum (2009): the hardest item goes to
 * its cheapest open slot, and the items that have none are left to {@link Rescheduling}.
 */
public final class Pass {

    /** A search has other orderings to try, so it gives each one less. */
    private static final int MOST_STALLED_IN_A_TRIAL = 100;

    private final Board board;
    private final Difficulty difficulty;
    private final int[] tieOrder;
    private final BooleanSupplier isStopped;

    public Pass(Board board, Strategy strategy, BooleanSupplier isStopped) {
        this.board = board;
        this.difficulty = strategy.difficulty();
        this.tieOrder = strategy.tieOrder();

        this.isStopped = isStopped;
    }

    public Construction construct(long seed) {
        return construct(seed, this::placeCheapest);
    }

    /** With another way to place an item greedily, which tells whether it found an open slot. */
    public Construction construct(long seed, IntPredicate place) {
        return construct(seed, place, () -> new Patience(board.leastPatience(), 1), () -> false)
                .orElseThrow();
    }

    /** A short pass, dropped as soon as it cannot beat the rival. If it places all, it equals the full pass. */
    public Optional<Construction> challenge(Construction rival, long seed) {
        BooleanSupplier isBeaten = () -> rival.unplaced() == 0 && board.costFloor() > rival.cost()[0];
        return construct(seed, this::placeCheapest, Pass::trialPatience, isBeaten);
    }

    /** A short pass that runs to its end whatever it costs. */
    public Construction attempt(long seed) {
        return construct(seed, this::placeCheapest, Pass::trialPatience, () -> false)
                .orElseThrow();
    }

    private Optional<Construction> construct(
            long seed, IntPredicate place, Supplier<Patience> patience, BooleanSupplier isBeaten) {
        board.reset();
        var skipped = placeGreedily(place, isBeaten);
        if (isBeaten.getAsBoolean()) {
            return Optional.empty();
        }
        var rescheduling = new Rescheduling(board, tieOrder, queueOf(skipped, false), new SplittableRandom(seed));
        board.reschedule(() -> rescheduling.run(patience.get(), isStopped));
        int unplaced = board.unplacedItems().length;
        return Optional.of(
                new Construction(board.placement(), board.cost(), skipped.length, rescheduling.iterations(), unplaced));
    }

    private static Patience trialPatience() {
        return new Patience(MOST_STALLED_IN_A_TRIAL, 0);
    }

    private int[] placeGreedily(IntPredicate place, BooleanSupplier isBeaten) {
        var waiting = queueOf(board.unplacedItems(), true);
        var skipped = IntStream.builder();
        try {
            if (difficulty.isDynamic()) {
                board.watch(waiting);
            }
            while (!waiting.isEmpty() && !isBeaten.getAsBoolean()) {
                int item = waiting.poll();
                if (!place.test(item)) {
                    skipped.add(item);
                }
            }
        } catch (Stopped e) {
            // What has been placed stands.
        }
        return skipped.build().toArray();
    }

    private boolean placeCheapest(int item) {
        int slot = board.cheapestOpenSlot(item, tieOrder);
        if (slot != NONE) {
            board.place(item, slot);
        }
        return slot != NONE;
    }

    private HardestFirstQueue queueOf(int[] items, boolean needsLookahead) {
        var queue = new HardestFirstQueue(board.itemCount(), difficulty, needsLookahead);
        for (int item : items) {
            queue.add(item);
        }
        return queue;
    }
}

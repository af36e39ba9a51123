package org.fuzzyconstruction.internal.construction.pass;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Patience;
import org.fuzzyconstruction.internal.host.Stopped;

/**
 * The paper's Figure 2: a skipped item takes the slot that is easiest to clear, and each blocker moves to its cheapest
 * open slot or is bumped back to the waiting list. Ties among slots fall at random.
 *
 * <p>As printed, the procedure can cycle for ever, and on a very tight problem it bumps more items than it places. So:
 *
 * <ul>
 *   <li>a blocker that cannot move weighs more each time that it has been rescheduled, and more if it is bulky;
 *   <li>after a run of iterations without progress it turns cautious: an item that would bump several others, or one
 *       just placed, lets the other waiting items try first;
 *   <li>in the end it gives up, and leaves the board in the state that had most items placed.
 * </ul>
 */
final class Rescheduling {
    private static final int MOVE_WEIGHT = 1;
    private static final int BUMP_WEIGHT = 10;
    private static final int BULK_WEIGHT = 100;
    private static final int BOLD_ITERATIONS = 1000;
    private static final int SETTLING_ITERATIONS = 10;

    private final Board board;
    private final int[] tieOrder;
    private final HardestFirstQueue waiting;
    private final RandomGenerator random;
    private final int[] timesRescheduled;
    private final int[] settledAt;
    private final List<Integer> deferred = new ArrayList<>();
    private int iterations;
    private int insertions;
    private int deferralsInARow;
    private int hopeless;
    private boolean isCautious;

    Rescheduling(Board board, int[] tieOrder, HardestFirstQueue waiting, RandomGenerator random) {
        this.tieOrder = tieOrder;
        this.board = board;
        this.waiting = waiting;
        this.random = random;
        timesRescheduled = new int[board.itemCount()];
        settledAt = new int[board.itemCount()];
    }

    int iterations() {
        return iterations;
    }

    void run(Patience patience, BooleanSupplier isStopped) {
        board.watch(waiting);
        var best = board.placement();
        int fewestUnplaced = unplaced();

        int stalled = 0;
        try {

            while (unplaced() > hopeless && !patience.hasRunOut(iterations) && !isStopped.getAsBoolean()) {

                iterations++;
                insert(next());
                if (unplaced() < fewestUnplaced) {
                    fewestUnplaced = unplaced();
                    best = board.placement();
                    patience.noteGain(iterations);
                    stalled = 0;
                } else if (++stalled >= BOLD_ITERATIONS) {
                    isCautious = true;
                }
            }
            if (unplaced() > fewestUnplaced) {
                board.restore(best);
            }
        } catch (Stopped e) {
            board.restore(best);
        }
    }

    private int unplaced() {
        return waiting.size() + deferred.size() + hopeless;
    }

    private int next() {
        if (waiting.isEmpty()) {
            deferred.forEach(waiting::add);
            deferred.clear();
        }
        return waiting.poll();
    }

    private void insert(int item) {
        int openSlot = board.cheapestOpenSlot(item, tieOrder);
        var openings =
                openSlot == NONE ? board.openings(item, random) : List.of(new Board.Opening(openSlot, new int[0]));
        if (openings.isEmpty()) {
            hopeless++;
            return;
        }
        // Once every waiting item has declined, one of them goes ahead at any price.
        boolean mustGo = deferralsInARow > unplaced() && random.nextInt(unplaced() + 1) == 0;
        var choices = isCautious && !mustGo
                ? openings.stream().filter(this::isHarmless).toList()
                : openings;
        if (choices.isEmpty()) {
            deferred.add(item);
            deferralsInARow++;
        } else {
            take(item, easiest(choices));
            deferralsInARow = 0;
        }
    }

    private void take(int item, Board.Opening opening) {
        timesRescheduled[item]++;
        settledAt[item] = ++insertions + SETTLING_ITERATIONS;
        for (int blocker : opening.blockers()) {
            board.remove(blocker);
        }
        board.place(item, opening.slot());
        for (int blocker : opening.blockers()) {
            moveOrBump(blocker);
        }
    }

    private void moveOrBump(int blocker) {
        int slot = board.cheapestOpenSlot(blocker, tieOrder);
        if (slot == NONE) {
            waiting.add(blocker);
        } else {
            board.place(blocker, slot);
        }
    }

    /**
     * Whether it bumps at most one item, and disturbs none that has only just been placed. One that seems free to move may be
     * bumped all the same, if a rule of order ties it to the newcomer.
     */
    private boolean isHarmless(Board.Opening opening) {
        int bumps = 0;
        for (int blocker : opening.blockers()) {
            if (settledAt[blocker] > insertions || (!board.canMove(blocker) && ++bumps > 1)) {
                return false;
            }
        }
        return true;
    }

    private Board.Opening easiest(List<Board.Opening> openings) {
        var easiest = openings.get(0);
        long leastWeight = Long.MAX_VALUE;
        int ties = 0;
        for (var opening : openings) {
            long weight = weigh(opening.blockers(), leastWeight);
            if (weight < leastWeight) {
                leastWeight = weight;
                ties = 0;
            }
            if (weight == leastWeight && random.nextInt(++ties) == 0) {
                easiest = opening;
            }
        }
        return easiest;
    }

    /** Stops once past the bound, because asking whether an item can move may cost score calculations. */
    private long weigh(int[] blockers, long bound) {
        long weight = 0;
        for (int i = 0; i < blockers.length && weight <= bound; i++) {
            weight += board.canMove(blockers[i]) ? MOVE_WEIGHT : bumpWeight(blockers[i]);
        }
        return weight;
    }

    private long bumpWeight(int blocker) {
        return BUMP_WEIGHT * (1L + timesRescheduled[blocker]) + (long) (BULK_WEIGHT * board.bulk(blocker));
    }
}

package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/**
 * The Kempe chain of one item and another slot. On a sparse problem most items cost nothing wherever they stand, so an
 * item is drawn the more often the larger the square of its degree.
 */
final class KempeChainMove implements MoveKind {
    private static final double TICKETS_PER_ITEM = 8;

    private final SearchState state;
    private final ConflictState conflicts;
    private final KempeChain chain;
    private final ItemMove.Rooms rooms;
    private final int[] tickets;

    KempeChainMove(SearchState state, ConflictState conflicts, ItemMove.Rooms rooms) {
        this.state = state;
        this.rooms = rooms;
        this.conflicts = conflicts;
        chain = new KempeChain(state, conflicts);
        var graph = conflicts.model().graph();
        double[] squares = IntStream.range(0, graph.itemCount())
                .mapToDouble(item -> Math.pow(graph.neighbours(item).length, 2))
                .toArray();
        double perSquare =
                TICKETS_PER_ITEM / Math.max(1, Arrays.stream(squares).average().orElse(0));
        tickets = IntStream.range(0, squares.length)
                .flatMap(item -> IntStream.rangeClosed(0, (int) (perSquare * squares[item]))
                        .map(ticket -> item))
                .toArray();
    }

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int item = tickets[random.nextInt(tickets.length)];
        if (conflicts.slotOf(item) != NONE) {
            chain.betweenAnyAnd(conflicts.slotOf(item), random);
            if (chain.grow(item, rooms)) {
                judge.offer(state.moveOf(chain.move()));
            }
        }
    }
}

package org.fuzzyconstruction.internal.construction.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.Problem;
import org.fuzzyconstruction.internal.Problems;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.junit.jupiter.api.Test;

class ConflictBoardTest {
    private static final class NeighbourWatcher implements Board.Watcher {
        private final BitSet changed = new BitSet();

        @Override
        public void changed(int item) {
            changed.set(item);
        }

        @Override
        public boolean followsNeighbours() {
            return true;
        }

        @Override
        public boolean needsLookahead() {
            return false;
        }

        @Override
        public int[] hardestFirst() {
            return new int[0];
        }
    }

    @Property(seed = "1", tries = 60)
    void agreesWithARecountAfterEveryChange(@ForAll long seed) {
        var random = new Random(seed);
        var problem = Problems.varied(random);
        var board = problem.board();
        board.reset();
        var watcher = new NeighbourWatcher();
        board.watch(watcher);
        for (int step = 0; step < 100; step++) {
            int[] openBefore = IntStream.range(0, board.itemCount())
                    .map(board::openSlotCount)
                    .toArray();
            watcher.changed.clear();
            change(board, random.nextInt(problem.itemCount()), problem);
            int[] slots = board.placement().slots();
            assertThat(board.cost()).containsExactly(Problems.cost(problem, slots));
            int item = random.nextInt(problem.itemCount());
            assertThat(watcher.changed.get(item) || board.openSlotCount(item) == openBefore[item])
                    .isTrue();
            checkItem(board, problem, slots, item);
        }
    }

    private static void change(ConflictBoard board, int item, Problem problem) {
        if (board.slotOf(item) != NONE && !problem.pinned().get(item)) {
            board.remove(item);
        } else if (board.slotOf(item) == NONE && Problems.cheapestOpenSlot(board, item) != NONE) {
            board.place(item, Problems.cheapestOpenSlot(board, item));
        }
    }

    private static void checkItem(ConflictBoard board, Problem problem, int[] slots, int item) {
        var open = IntStream.range(0, problem.slotCount())
                .filter(slot -> slot != slots[item] && Problems.fits(problem, slots, item, slot))
                .boxed()
                .toList();
        assertThat(Arrays.stream(problem.graph().neighbours(item)).filter(other -> slots[other] != NONE))
                .hasSize(board.placedNeighbourCount(item));
        if (slots[item] != NONE) {
            assertThat(board.canMove(item))
                    .isEqualTo(!open.isEmpty() && !problem.pinned().get(item));
            return;
        }
        assertThat(board.openSlotCount(item)).isEqualTo(open.size());
        var cheapest = open.stream()
                .min(Comparator.comparingLong((Integer slot) -> {
                            int[] tried = slots.clone();
                            tried[item] = slot;
                            return Problems.cost(problem, tried);
                        })
                        .thenComparing(Comparator.reverseOrder()));
        assertThat(Problems.cheapestOpenSlot(board, item)).isEqualTo(cheapest.orElse(NONE));
    }

    @Test
    void addsTheWeightsOfARepeatedPair() {
        var builder = new ConflictGraph.Builder(2);
        builder.add(0, 1, 2);
        builder.add(1, 0, 3);
        assertThat(builder.build().weights(0)).containsExactly(5);
    }
}

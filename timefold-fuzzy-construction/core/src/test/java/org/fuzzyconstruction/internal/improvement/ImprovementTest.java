package org.fuzzyconstruction.internal.improvement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.Problems;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.Workers;
import org.fuzzyconstruction.internal.tables.TableBoard;
import org.fuzzyconstruction.internal.tables.Tables;
import org.junit.jupiter.api.Test;

class ImprovementTest {
    private static Colouring start(Tables problem) {
        var board = new TableBoard(problem);
        for (int item : board.unplacedItems()) {
            if (Problems.cheapestOpenSlot(board, item) != NONE) {
                board.place(item, Problems.cheapestOpenSlot(board, item));
            }
        }
        return new Colouring(problem, board.placement());
    }

    @Property(seed = "1", tries = 60)
    void anAllowedExchangeBreaksNoRuleAndCostsWhatItSaid(@ForAll long seed) {
        var random = new Random(seed);
        var problem = Problems.varied(random);
        var colouring = start(problem);
        var chain = new KempeChain(colouring, new Adjacency(problem));
        for (int step = 0; step < 20; step++) {
            int left = random.nextInt(problem.slotCount() - 1);
            chain.between(left, random.nextInt(left + 1, problem.slotCount()));
            while (step % 4 == 0 ? chain.takeBothSlots() : chain.next()) {
                if (chain.isAllowed()) {
                    long predicted = colouring.cost() + chain.costChange();
                    chain.exchange();
                    assertThat(colouring.cost())
                            .isEqualTo(predicted)
                            .isEqualTo(
                                    Problems.cost(problem, colouring.placement().slots()));
                }
            }
            Problems.assertValid(problem, colouring.placement().slots());
        }
    }

    @Property(seed = "1", tries = 25)
    void annealingLosesNoItemAndNeverCostsMore(@ForAll long seed) {
        var problem = Problems.varied(new Random(seed));
        var start = start(problem);
        try (var workers = new Workers(2, () -> false)) {
            int[] slots = new Annealing(workers, cost -> {})
                    .improve(start, 0.05, seed)
                    .slots();
            Problems.assertValid(problem, slots);
            assertThat(Problems.cost(problem, slots)).isLessThanOrEqualTo(start.cost());
            assertThat(IntStream.range(0, slots.length))
                    .allMatch(item -> (slots[item] == NONE) == (start.slotOf(item) == NONE));
        }
    }

    @Test
    void annealingSpreadsATriangleAsFarAsItGoes() {
        var triangle = Problems.ofEdges(3, 13, 0, 1, 1, 2, 0, 2);
        try (var workers = new Workers(1, () -> false)) {
            int[] slots = new Annealing(workers, cost -> {})
                    .improve(new Colouring(triangle, new Placement(new int[] {0, 1, 2}, new int[0])), 0.2, 0)
                    .slots();
            assertThat(slots).containsExactlyInAnyOrder(0, 6, 12);
        }
    }
}

package org.fuzzyconstruction.internal.construction.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.Problems;
import org.junit.jupiter.api.Test;

class PassTest {
    private static final List<String> ORDERINGS =
            List.of("LD", "LE", "SD", "LWD", "LCD", "LD+LE", "SD+LE", "SD+LD", "SD+LWD+LCD");

    @Test
    void takesTheLastOfTheCheapestSlots() {
        var construction = Problems.construct(Problems.ofEdges(2, 10, 0, 1), Problems.ordering("LD"), 0);
        assertThat(construction.placement().slots()).containsExactly(9, 3);
    }

    @Test
    void movesABlockerThatHasSomewhereToGo() {
        var problem = Problems.ofEdges(3, 2, 0, 2, 1, 2);
        problem.start()[0] = 0;
        problem.start()[1] = 1;
        var construction = Problems.construct(problem, Problems.ordering("LD"), 0);
        assertThat(construction)
                .extracting(Construction::skipped, Construction::iterations, Construction::unplaced)
                .containsExactly(1, 1, 0);
    }

    @Test
    void bumpsAnItemThatHasNowhereToMove() {
        // The path 0-1-2-3-4, whose two halves start out of step.
        var problem = Problems.ofEdges(5, 2, 0, 1, 1, 2, 2, 3, 3, 4);
        System.arraycopy(new int[] {0, 1, NONE, 0, 1}, 0, problem.start(), 0, 5);
        var construction = Problems.construct(problem, Problems.ordering("LD"), 0);
        assertThat(construction.unplaced()).isZero();
        assertThat(construction.iterations()).isGreaterThan(construction.skipped());
        Problems.assertValid(problem, construction.placement().slots());
    }

    @Test
    void endsWithTheBestPartialResultWhenThereIsNoWholeOne() {
        var triangle = Problems.ofEdges(3, 2, 0, 1, 1, 2, 0, 2);
        var construction = Problems.construct(triangle, Problems.ordering("SD"), 0);
        assertThat(construction.unplaced()).isOne();
        Problems.assertValid(triangle, construction.placement().slots());
    }

    @Property(seed = "1", tries = 60)
    void breaksNoRuleAndReportsItsTrueCost(@ForAll long seed) {
        var random = new Random(seed);
        var problem = Problems.varied(random);
        var construction =
                Problems.construct(problem, Problems.ordering(ORDERINGS.get(random.nextInt(ORDERINGS.size()))), seed);
        int[] slots = construction.placement().slots();
        Problems.assertValid(problem, slots);
        assertThat(construction.cost()).containsExactly(Problems.cost(problem, slots));
        assertThat(Arrays.stream(slots).filter(slot -> slot == NONE)).hasSize(construction.unplaced());
    }
}

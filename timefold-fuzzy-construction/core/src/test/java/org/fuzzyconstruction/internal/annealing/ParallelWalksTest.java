package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.Problems;
import org.fuzzyconstruction.internal.RichProblem;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.junit.jupiter.api.Test;

class ParallelWalksTest {
    private static final int MOVES = 20_000;

    private record Result(Placement placement, double cost) {}

    private static Result anneal(ModelDraft.Built built, Placement start, long seed) {
        var space = NumberedSolution.state(built, start).space();
        var setup = new WalkSetup(
                space,
                new Cycle(0, MOVES, false),
                new ScoreLevels(new Number[] {0L}, 0),
                true,
                Optional.empty(),
                Optional.empty(),
                new Scorer(space.numbering().decisions().working(), false, Problems.endless()),
                false,
                false,
                new Descent());
        var best = new ParallelWalks(setup, cost -> {}, Problems.endless())
                .run(() -> 2, new SplittableRandom(seed), moves -> moves);
        return new Result(
                space.items().orElseThrow().placementOf(best.walk().best().values()), best.cost()[0]);
    }

    @Property(seed = "1", tries = 25)
    void losesNoItemAndNeverCostsMore(@ForAll long seed) {
        var problem = Problems.varied(new Random(seed));
        var board = problem.board();
        var start = new Pass(board, Problems.ordering("LD").on(board, problem.traits()), () -> false).attempt(seed);

        int[] slots =
                anneal(problem.built(), start.placement(), seed).placement().slots();

        Problems.assertValid(problem, slots);
        assertThat(Problems.cost(problem, slots)).isLessThanOrEqualTo((long) start.cost()[0]);
        assertThat(IntStream.range(0, slots.length))
                .allMatch(item -> (slots[item] == NONE) == (start.placement().slots()[item] == NONE));
    }

    @Property(seed = "1", tries = 60)
    void keepsEveryRuleAndKnowsItsCost(@ForAll long seed) {
        var rich = new RichProblem(new Random(seed));
        var start = rich.construct(seed);

        var result = anneal(rich.built(), start.placement(), seed);

        assertThat(rich.isValid(result.placement())).isTrue();
        assertThat(result.cost()).isEqualTo(rich.cost(result.placement())).isLessThanOrEqualTo(start.cost()[0]);
        assertThat(Arrays.stream(result.placement().slots()).filter(slot -> slot == NONE))
                .hasSize(start.unplaced());
    }

    @Test
    void spreadsATriangleAsFarAsItGoes() {
        var triangle = Problems.ofEdges(3, 13, 0, 1, 1, 2, 0, 2);
        assertThat(anneal(triangle.built(), new Placement(new int[] {0, 1, 2}, new int[0]), 0)
                        .placement()
                        .slots())
                .containsExactlyInAnyOrder(0, 6, 12);
    }
}

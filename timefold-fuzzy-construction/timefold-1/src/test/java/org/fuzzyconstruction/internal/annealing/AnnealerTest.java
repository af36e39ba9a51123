package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fuzzyconstruction.contract.CountedAnnealing;
import org.fuzzyconstruction.contract.Tiny;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.ScoreLevels;

class AnnealerTest {
    private static ScoreLevels recount(Tiny problem) {
        return new ScoreLevels(problem.recount().toLevelNumbers(), 1);
    }

    @Property(seed = "16", tries = 20, shrinking = ShrinkingMode.OFF)
    void theRunningScoreIsTimefoldsAfterEveryMove(@ForAll long seed, @ForAll boolean learns) {
        var random = new Random(seed);
        var problem = Tiny.random(random);
        var setup = new CountedAnnealing(Tiny.config(""), problem, null, learns);
        var space = new SearchSpace(setup.numbering, setup.found.mapping());
        var state = new SearchState(space, setup.numbering.present());
        var cycle = new Cycle(random.nextInt(3), 500, false);
        var start = recount(problem);
        var walk = new WalkSetup(
                        space,
                        cycle,
                        start,
                        false,
                        setup.found.split(),
                        Optional.empty(),
                        setup.scorer,
                        true,
                        false,
                        new Descent())
                .newWalk(state, random, () -> false, Runnable::run);
        walk.run(
                moves -> {
                    setup.scorer.restore(space.assignment(state.values()));
                    var now = recount(problem);
                    assertThat(setup.decisions.working().score()).isEqualByComparingTo(now);
                    assertThat(walk.pricing().cost())
                            .containsExactly(
                                    IntStream.range(0, 3)
                                            .mapToDouble(level -> start.lossTo(now, level))
                                            .toArray(),
                                    within(1e-9));
                    return moves;
                },
                () -> false,
                () -> {});
    }

    @Property(seed = "16", tries = 12, shrinking = ShrinkingMode.OFF)
    void findsTheOptimumOfASmallModel(@ForAll long seed, @ForAll boolean learns) {
        var problem = Tiny.random(new Random(seed));
        var optimum = problem.optimum();

        var believed = new CountedAnnealing(Tiny.config(""), problem, null, learns).run(100_000);

        assertThat(problem.score).isEqualByComparingTo(optimum);
        assertThat(believed).isEqualByComparingTo(recount(problem));
    }
}

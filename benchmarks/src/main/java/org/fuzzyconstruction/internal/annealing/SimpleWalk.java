package org.fuzzyconstruction.internal.annealing;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.jspecify.annotations.NullMarked;

/** One cycle of the plugin's annealing on one thread, with changes and swaps alone. No property asks for that, hence this package. */
@NullMarked
public final class SimpleWalk {
    private SimpleWalk() {}

    /**
     * How it has ended.
     *
     * @param change of the cost, on the last level
     */
    public record Result(long moves, double change) {}

    /** From a feasible solution, on the constraints that can be learnt. Learning is not part of the time. */
    public static <S> Result run(SolverConfig config, S solution, double seconds) {
        var learning = Learning.on(config, solution);
        var split = learning.run();
        var finder = learning.finder();
        var scorer = learning.scorer();
        var budget = scorer.budget();
        var state = new SearchState(
                new SearchSpace(finder.numbering(), Optional.empty()),
                finder.numbering().present());
        var kinds = MoveKind.ofVariables(state).stream()
                .filter(kind -> List.of("ChangeMove", "SwapMove")
                        .contains(kind.getClass().getSimpleName()))
                .toList();
        var tables = new TableEvaluator(state, split, CostTables.Part.ALL, Runnable::run);
        var start = scorer.score();
        var cycle = new Cycle(start.count() - 1, budget.now() + (long) (seconds * 1e9), false);
        var pricing = new Pricing(
                List.of(tables),
                cycle,
                start,
                split.coordinates().decisions().working().largestLevel());
        var walk =
                new Walk(state, new Mix(kinds, 0, false, true), pricing, cycle, new Descent(), new SplittableRandom(0));
        walk.run(moves -> budget.now(), () -> false, () -> {});
        walk.keepIfBest();
        return new Result(walk.moves(), pricing.bestCost()[cycle.level()]);
    }
}

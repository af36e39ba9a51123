package org.fuzzyconstruction.internal.annealing;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.StructureFinder;
import org.fuzzyconstruction.internal.source.StructureMemory;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;
import org.jspecify.annotations.NullMarked;

/** One cycle of the plugin's annealing on one thread, with changes and swaps alone. No property asks for that, hence this package. */
@NullMarked
public final class SimpleWalk {
    private SimpleWalk() {}

    /**
     * How it has ended.
     *
     * @param change of the cost, on the last level
     * @param account of what was learnt
     */
    public record Result(long moves, double change, String account) {}

    /** From a feasible solution, on the constraints that can be learnt. Learning is not part of the time. */
    public static <S> Result run(SolverConfig config, S solution, double seconds) {
        var director = ((DefaultSolverFactory<S>) SolverFactory.<S>create(config))
                .getScoreDirectorFactory()
                .buildScoreDirector();
        director.setWorkingSolution(solution);
        var working = TimefoldBridge.open(director);
        var budget =
                new Budget(new Stopwatch(InstantSource.system()), () -> false, Amount.ENDLESS, Budget.Unit.NANOSECONDS);
        var scorer = new Scorer(working, false, budget);
        var finder = new StructureFinder(
                new ModelSettings(null, null, true, config),
                new Decisions(working, true),
                scorer,
                new StructureMemory(),
                true);
        finder.learnTables();
        var split = finder.known().split().orElseThrow();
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
        var pricing = new Pricing(List.of(tables), cycle, start, working.largestLevel());
        var walk = new Walk(state, new Mix(kinds, false, true), pricing, cycle, new Descent(), new SplittableRandom(0));
        walk.run(moves -> budget.now(), () -> false, () -> {});
        walk.keepIfBest();
        return new Result(walk.moves(), pricing.bestCost()[cycle.level()], split.account());
    }
}

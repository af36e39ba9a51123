package org.fuzzyconstruction.internal.annealing;

import java.util.Collections;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.Workers;

/**
 * One cycle on the tables alone: a walk on each thread, from the solution as it stands.
 *
 * @param onProgress is told a walk's least cost from time to time, on the caller's thread
 */
record TableWalks(SearchSpace space, Cycle cycle, int levelCount, DoubleConsumer onProgress) {
    /** Short enough for a stop to stay prompt. */
    private static final double QUENCH_SECONDS = 0.1;

    /** A walk, its least cost, how far that is below the start, and whether it ended at the start's cost. */
    record Outcome(Walk walk, double cost, double gain, boolean cameBack) {}

    /** Returns the best walk. One whose processor another solve needs ends early. */
    Outcome run(
            IntSupplier threadCount, SplittableRandom seeds, LongUnaryOperator clock, BooleanSupplier isTerminated) {
        int[] start = space.present();
        try (var workers = new Workers(threadCount, isTerminated)) {
            var randoms = seeds.splits(workers.threadCount()).toList();
            var outcomes = workers.run(
                    randoms.size(),
                    (index, worker) -> walk(
                            start,
                            randoms.get(index),
                            clock,
                            () -> workers.isStopped() || workers.isSurplus(worker),
                            worker == 0));
            var best = Collections.min(outcomes, Comparator.comparingDouble(Outcome::cost));
            onProgress.accept(best.cost());
            return best;
        }
    }

    private Outcome walk(
            int[] start, RandomGenerator random, LongUnaryOperator clock, BooleanSupplier isStopped, boolean reports) {
        var state = new SearchState(space, start);
        var pricing = new TablePricing(state, cycle.level(), new HeldOutItems(state, random, isStopped));
        double startCost = pricing.bestCost();
        var walk = new Walk(state, MoveKind.fromTables(state), pricing, cycle, levelCount, random);
        walk.run(clock, isStopped, reports ? () -> onProgress.accept(pricing.bestCost()) : () -> {});
        if (isStopped.getAsBoolean()) {
            walk.quench(Clock.ofSeconds(QUENCH_SECONDS));
        }
        walk.keepIfBest();
        return new Outcome(
                walk,
                pricing.bestCost(),
                startCost - pricing.bestCost(),
                state.tables().orElseThrow().cost() == startCost);
    }
}

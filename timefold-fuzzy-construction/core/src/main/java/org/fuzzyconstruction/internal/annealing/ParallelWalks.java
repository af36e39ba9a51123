package org.fuzzyconstruction.internal.annealing;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.costs.TableFailure;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.Workers;

/**
 * One cycle: a walk on each thread, from the solution as it stands.
 *
 * @param onProgress is told a walk's least cost from time to time, on the caller's thread
 */
record ParallelWalks(WalkSetup setup, Consumer<double[]> onProgress, Budget budget) {

    /**
     * How a walk has ended.
     *
     * @param cost its least
     * @param cameBack whether it ended at the cost that it began with
     * @param failure what the model threw, if that has ended it
     */
    record Outcome(Walk walk, double[] startCost, double[] cost, boolean cameBack, Optional<ModelFailure> failure) {
        boolean hasGained() {
            return Arrays.compare(cost, startCost) < 0;
        }
    }

    /** Returns the best walk. One whose processor another solve needs ends early. */
    Outcome run(IntSupplier threadCount, SplittableRandom seeds, LongUnaryOperator clock) {
        int[] start = setup.space().numbering().present();
        if (!setup.suitsThreads()) {
            return walk(start, seeds.split(), clock, budget::isSpent, Runnable::run, true);
        }
        try (var workers = new Workers(threadCount, budget::isSpent)) {
            var randoms = seeds.splits(workers.threadCount()).toList();
            var outcomes = workers.run(
                    randoms.size(),
                    (index, worker) -> walk(
                            start,
                            randoms.get(index),
                            clock,
                            () -> workers.isStopped() || workers.isSurplus(worker),
                            workers::runOnOwner,
                            worker == 0));
            var best = Collections.min(outcomes, Comparator.comparing(Outcome::cost, Arrays::compare));
            onProgress.accept(best.cost());
            return best;
        }
    }

    private Outcome walk(
            int[] start,
            RandomGenerator random,
            LongUnaryOperator clock,
            BooleanSupplier isStopped,
            Executor solverThread,
            boolean reports) {
        var walk = setup.newWalk(setup.newState(start), random, isStopped, solverThread);
        var pricing = walk.pricing();
        double[] startCost = pricing.startCost();
        ModelFailure failure = null;
        try {
            walk.run(clock, isStopped, reports ? () -> onProgress.accept(pricing.bestCost()) : () -> {});
            if (isStopped.getAsBoolean()
                    && !setup.asksTimefold()
                    && clock.applyAsLong(walk.moves()) < setup.cycle().end()) {
                walk.quench(budget.grace());
            }
        } catch (Stopped | TableFailure e) {
            // The move that it was pricing does not count.
        } catch (ModelFailure e) {
            failure = e;
        }
        walk.keepIfBest();
        return new Outcome(
                walk,
                startCost,
                pricing.bestCost(),
                Arrays.equals(pricing.cost(), startCost),
                Optional.ofNullable(failure));
    }
}

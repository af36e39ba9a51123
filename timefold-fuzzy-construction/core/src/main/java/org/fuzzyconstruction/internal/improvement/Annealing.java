package org.fuzzyconstruction.internal.improvement;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.Workers;

/**
 * Simulated annealing over Kempe chains and slot swaps, for a fixed time. Where the heavy items stand is settled early
 * and decides most of the final cost, so several walks start, and the worse half drops out from time to time.
 */
public final class Annealing {
    private static final int STAGES = 200;
    private static final int WALKS_PER_THREAD = 4;
    private static final double LAST_CULL = 0.5;
    private static final double FIRST_CULL = 0.3;

    /** A quench stops here, so that a stop stays prompt on any problem. */
    private static final long QUENCH_NANOS = 100_000_000;

    private final Workers workers;
    private final LongConsumer onProgress;

    /** Tells the best cost so far after each stage. */
    public Annealing(Workers workers, LongConsumer onProgress) {
        this.workers = workers;
        this.onProgress = onProgress;
    }

    /** Returns a placement that costs no more than the start. */
    public Placement improve(Colouring start, double seconds, long seed) {
        if (start.problem.slotCount() < 2 || start.cost() == 0) {
            return start.placement();
        }
        long begin = System.nanoTime();
        var adjacency = new Adjacency(start.problem);
        var cooling = ChainCooling.from(start, adjacency);
        var seeds = new SplittableRandom(seed);
        var all = Stream.generate(() -> new ChainWalk(
                        start,
                        adjacency,
                        cooling,
                        seeds.split(),
                        () -> workers.isStopped() || System.nanoTime() - begin > seconds * 1e9))
                .limit((long) WALKS_PER_THREAD * workers.threadCount())
                .toList();
        var walks = all;
        double progress = 0;
        while (progress < 1 && !workers.isStopped() && best(all).bestCost() > 0) {
            walks = survivors(walks, progress);
            runStage(walks, cooling.temperature(progress), seconds / STAGES);
            onProgress.accept(best(all).bestCost());

            progress = (System.nanoTime() - begin) / 1e9 / seconds;
        }
        quench(walks);
        return best(all).best();
    }

    private void runStage(List<ChainWalk> walks, double temperature, double seconds) {
        long nanosEach = (long) (seconds * 1e9 * workers.threadCount() / walks.size());
        workers.run(walks.size(), (index, worker) -> {
            long end = System.nanoTime() + nanosEach;
            walks.get(index).walk(temperature, () -> System.nanoTime() >= end || workers.isStopped());
            return index;
        });
    }

    private void quench(List<ChainWalk> walks) {
        workers.run(workers.threadCount(), (index, worker) -> {
            long end = System.nanoTime() + QUENCH_NANOS;
            walks.get(index).quench(() -> System.nanoTime() >= end);
            return index;
        });
    }

    private List<ChainWalk> survivors(List<ChainWalk> walks, double progress) {
        int perThread =
                progress < FIRST_CULL ? WALKS_PER_THREAD : progress < LAST_CULL ? Math.max(1, WALKS_PER_THREAD / 2) : 1;
        return walks.stream()
                .sorted(Comparator.comparing((ChainWalk walk) -> progress >= LAST_CULL && !walk.isComplete())
                        .thenComparingDouble(ChainWalk::meanCost))
                .limit((long) perThread * workers.threadCount())
                .toList();
    }

    private static ChainWalk best(List<ChainWalk> walks) {
        return Collections.min(walks, Comparator.comparingLong(ChainWalk::bestCost));
    }
}

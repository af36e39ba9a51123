package org.fuzzyconstruction.internal.annealing;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchState;

/** Walks that know only the conflict model, and make only the moves that keep its rules. */
record OnConflictModel(int level, DoubleConsumer listener) implements ParallelWalks.Method {
    @Override
    public Pricing pricing(SearchState state, RandomGenerator random, BooleanSupplier isStopped) {
        return new TablePricing(state, level, new HeldOutItems(state, random, isStopped));
    }

    @Override
    public List<MoveKind> kinds(SearchState state) {
        return MoveKind.fromConflicts(state);
    }

    @Override
    public void onProgress(double[] cost) {
        listener.accept(cost[0]);
    }
}

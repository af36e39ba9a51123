package org.fuzzyconstruction.internal.lists;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.jspecify.annotations.Nullable;

/**
 * Scores a few lists while all other elements are unassigned. It does so on a planning clone, so it can be asked in the middle of
 * a move. A calculator shows only its total, so each of its levels counts as a constraint.
 */
public final class Probes implements AutoCloseable {
    private static final int[] EMPTY = {};

    private final WorkingSolution original;
    private final Budget budget;
    private final int levelCount;
    private final BitSet filled = new BitSet();
    private BitSet chosen = new BitSet();
    private @Nullable WorkingSolution copy;
    private @Nullable Part part;

    /** @param ofNothing its score with no element assigned */
    private record Part(Supplier<ScoreLevels> score, ScoreLevels ofNothing) {}

    public Probes(WorkingSolution original, Budget budget) {
        this.original = original;
        this.budget = budget;
        levelCount = original.lastScore().count();
    }

    public int levelCount() {
        return levelCount;
    }

    public int hardLevelCount() {
        return original.hardLevelCount();
    }

    public int constraintCount() {
        return original.streams().map(streams -> streams.constraints().size()).orElse(levelCount);
    }

    public String nameOf(int constraint) {
        return original.streams()
                .map(streams -> streams.constraints().get(constraint).name())
                .orElse("Level " + constraint);
    }

    /** The hardest that it affects. */
    public int levelOf(int constraint) {
        return original.streams()
                .map(streams -> streams.constraints().get(constraint).weight())
                .map(weight -> weight.firstDifference(weight.keeping(new BitSet())))
                .orElse(constraint);
    }

    /** The constraints that count from now on. */
    public void choose(BitSet constraints) {
        chosen = (BitSet) constraints.clone();
        part = null;
    }

    /** On each level. Throws a {@link ModelFailure} if the user's code does. */
    public double[] costOf(int list, int... elements) {
        var lists = prepare();
        lists.stage(list, elements);
        filled.set(list);
        return cost();
    }

    /** Of several lists at once, by their numbers. */
    public double[] costOf(Map<Integer, int[]> some) {
        var lists = prepare();
        some.forEach(lists::stage);
        some.keySet().forEach(filled::set);
        return cost();
    }

    /** Empties the lists. */
    private Lists prepare() {
        budget.check();
        if (copy == null) {
            copy = original.copy();
            filled.set(0, copy.lists().listCount());
            if (copy.lists().listCount() != original.lists().listCount()
                    || copy.lists().elementCount() != original.lists().elementCount()) {
                close();
                throw new ModelFailure(new IllegalStateException("A planning clone has other lists or elements."));
            }
        }
        var lists = copy.lists();
        for (int list = filled.nextSetBit(0); list >= 0; list = filled.nextSetBit(list + 1)) {
            lists.stage(list, EMPTY);
        }
        filled.clear();
        if (part == null) {
            var score = scoreOn(copy);
            lists.show();
            part = new Part(score, score.get());
        }
        return lists;
    }

    private Supplier<ScoreLevels> scoreOn(WorkingSolution own) {
        return own.streams()
                .map(streams -> streams.part(chosen))
                .orElse(() -> own.score().keeping(chosen));
    }

    private double[] cost() {
        requireNonNull(copy).lists().show();
        var known = requireNonNull(part);
        var score = known.score.get();
        budget.countScore();
        var cost = new double[levelCount];
        for (int level = 0; level < levelCount; level++) {
            cost[level] = known.ofNothing.lossTo(score, level);
        }
        return cost;
    }

    @Override
    public void close() {
        Optional.ofNullable(copy).ifPresent(WorkingSolution::close);
        copy = null;
        part = null;
    }
}

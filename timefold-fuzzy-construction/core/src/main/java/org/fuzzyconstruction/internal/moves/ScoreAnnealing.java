package org.fuzzyconstruction.internal.moves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Placeable;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.improvement.Adjacency;
import org.fuzzyconstruction.internal.improvement.ChainCooling;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.improvement.Proposals;
import org.fuzzyconstruction.internal.tables.TableMapping;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing by the score, for a model that knows only some of it. The arrays propose moves that keep the
 * rules that they know, so few score calculations are wasted. Only the last level of the score may get worse.
 */
public final class ScoreAnnealing {
    private static final int SAMPLED_MOVES = 500;
    private static final int LEAST_SAMPLED_MOVES = 50;
    private static final double MOST_SAMPLING_SHARE = 0.03;

    /** With no more moves than these for each item, there is time only to descend. */
    private static final double FEW_MOVES = 5;

    /** With as many as these, there is time to rebuild the solution. */
    private static final double MANY_MOVES = 1500;

    private static final int MOVES_BETWEEN_CHECKS = 16;
    private static final double ROOM_CHANGE_RATE = 0.25;
    private static final double SWAP_RATE = 0.25;

    private final Scorer scorer;
    private final TableMapping graph;
    private final List<Decision> decisions;
    private final boolean isScreened;
    private final Colouring colouring;
    private final Proposals proposals;
    private final RandomGenerator random;
    private ScoreLevels score;
    private ScoreLevels bestScore;

    /** Null while the solution is at its best. */
    private @Nullable Assignment best;

    /** @param isScreened whether the model's cost is good enough to turn moves down without the score */
    public ScoreAnnealing(Scorer scorer, TableMapping graph, boolean isScreened, long seed) {
        this.scorer = scorer;
        this.graph = graph;
        this.isScreened = isScreened;
        decisions = graph.placeables().stream().flatMap(Placeable::decisions).toList();
        colouring = new Colouring(graph.tables(), graph.present());
        proposals = new Proposals(colouring, new Adjacency(graph.tables()));
        random = new SplittableRandom(seed);
        score = scorer.score();
        bestScore = score;
    }

    /** Leaves the best solution seen, however it ends. */
    public void improve(double seconds) {
        long begin = System.nanoTime();
        try {
            double[] changes = sampleChanges(() -> System.nanoTime() - begin > MOST_SAMPLING_SHARE * seconds * 1e9);
            var cooling = ChainCooling.gentle(
                    changes,
                    Math.abs(score.at(score.count() - 1)) / graph.tables().itemCount());
            double warm = startOnSchedule(changes.length * seconds * 1e9 / (double) (System.nanoTime() - begin));
            for (double progress = 0;
                    progress < 1 && !isPerfect();
                    progress = (System.nanoTime() - begin) / 1e9 / seconds) {
                scorer.throwIfStopped();
                // Towards the end it fades to a plain descent.
                double temperature = cooling.temperature(warm + (1 - warm) * progress) * (1 - progress * progress);
                for (int move = 0; move < MOVES_BETWEEN_CHECKS; move++) {
                    step(temperature);
                }
            }
        } finally {
            Optional.ofNullable(best).ifPresent(scorer::restore);
        }
    }

    /** The fewer moves there is time for, the colder the start. */
    private double startOnSchedule(double moves) {
        double plenty = Math.log(moves / graph.tables().itemCount() / FEW_MOVES) / Math.log(MANY_MOVES / FEW_MOVES);
        return Math.max(ChainCooling.WARM, Math.min(1, 1 - plenty));
    }

    private boolean isPerfect() {
        return isScreened && colouring.cost() == 0 && score.isFeasible();
    }

    private double[] sampleChanges(BooleanSupplier isLate) {
        var changes = new double[SAMPLED_MOVES];
        int move = 0;
        for (; move < changes.length && (move < LEAST_SAMPLED_MOVES || !isLate.getAsBoolean()); move++) {
            if (propose()) {
                var before = make();
                ScoreLevels after = scoreOrUndo(before);
                changes[move] = compareUpperLevels(after) == 0 ? lossOnLastLevel(after) : 0;
                undo(before);
            }
        }
        return Arrays.copyOf(changes, move);
    }

    private void step(double temperature) {
        if (!propose()) {
            return;
        }
        double tolerance = ChainCooling.tolerance(temperature, random);
        if (isScreened && proposals.costChange() > tolerance) {
            proposals.reject();
            return;
        }
        var before = make();
        ScoreLevels after = scoreOrUndo(before);
        int upper = compareUpperLevels(after);
        if (upper < 0 || (upper == 0 && lossOnLastLevel(after) > tolerance)) {
            undo(before);
            return;
        }
        proposals.accept();
        score = after;
        if (after.compareTo(bestScore) >= 0) {
            bestScore = after;
            best = null;
        } else if (best == null) {
            var now = Assignment.of(before.decisions());
            scorer.restore(before);
            best = Assignment.of(decisions);
            scorer.restore(now);
        }
    }

    private boolean propose() {
        double draw = random.nextDouble();
        if (draw < ROOM_CHANGE_RATE && graph.tables().rooms().exist()) {
            return proposals.proposeRoomChange(random);
        }
        return draw > 1 - SWAP_RATE ? proposals.proposeSwap(random) : proposals.proposeChain(random);
    }

    /** Returns the values that it has replaced. */
    private Assignment make() {
        var exchange = Exchange.of(proposals, colouring, graph);
        var before = Assignment.of(exchange.decisions());
        for (int i = 0; i < exchange.decisions().size(); i++) {
            scorer.set(exchange.decisions().get(i), exchange.values().get(i));
        }
        return before;
    }

    private ScoreLevels scoreOrUndo(Assignment before) {
        try {
            return scorer.score();
        } catch (Stopped e) {
            undo(before);
            throw e;
        }
    }

    private void undo(Assignment before) {
        scorer.restore(before);
        proposals.reject();
    }

    /** The hard levels always count as upper ones. */
    private int compareUpperLevels(ScoreLevels other) {
        int upper = Math.max(scorer.hardLevelCount(), score.count() - 1);
        return other.firstDifference(score) < upper ? other.compareTo(score) : 0;
    }

    private double lossOnLastLevel(ScoreLevels other) {
        return score.lossTo(other, score.count() - 1);
    }
}

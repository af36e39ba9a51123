package org.fuzzyconstruction.internal.annealing;

import java.util.SplittableRandom;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.source.learning.FoundTables;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the cycles of a schedule. Between them, and however it ends, the working solution is the best so far. */
public final class Annealer {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");
    private final Scorer scorer;
    private final Decisions decisions;
    private final TableTrust tables;
    private final AnnealingSettings settings;
    private final SplittableRandom seeds;
    private final Clock clock;
    private @Nullable SearchSpace space;
    private Assignment best;
    private ScoreLevels bestScore;
    private long moves;
    private double leastCost = Double.POSITIVE_INFINITY;

    /** The solution must be initialised. */
    public Annealer(Scorer scorer, Decisions decisions, FoundTables found, AnnealingSettings settings, Clock clock) {
        this.scorer = scorer;
        this.decisions = decisions;
        this.settings = settings;
        this.clock = clock;
        tables = new TableTrust(found);
        seeds = new SplittableRandom(settings.seed());
        best = Assignment.of(decisions.free());
        bestScore = scorer.score();
    }

    /** Returns the number of moves that one thread has made. */
    public long run() {
        var schedule = new Schedule(clock, bestScore);
        try {
            for (var cycle = schedule.next(bestScore, now());
                    cycle.isPresent() && canGain();
                    cycle = schedule.next(bestScore, now())) {
                schedule.ended(anneal(cycle.get()));
            }
        } catch (Stopped e) {
            returnToBest();
        } catch (ModelFailure e) {
            scorer.recover(best);
            throw e;
        }
        return moves;
    }

    /** Returns whether it had the time to try every value, and yet cooled to the score that it began with. */
    private boolean anneal(Cycle cycle) {
        long movesBefore = moves;
        boolean cameBack = annealOnTables(cycle);
        returnToBest();
        cameBack &= annealByScore(cycle);
        returnToBest();
        return cameBack && moves - movesBefore > space().valueCount();
    }

    private long now() {
        return clock.after(moves);
    }

    private boolean canGain() {
        return !scorer.isStopped() && space().hasMoves() && !(leastCost <= 0 && tables.provesBest(bestScore));
    }

    /** One without the tables serves only until they can show the solution. */
    private SearchSpace space() {
        if (space == null || (space.tables().isEmpty() && tables.mapping().isPresent())) {
            space = new SearchSpace(decisions, tables.mapping());
        }
        return space;
    }

    /**
     * For as much of the cycle as they are trusted with. The score has the last word, and may repair the result. Returns
     * false if it ended at another cost than it began with.
     */
    private boolean annealOnTables(Cycle cycle) {
        double share = tables.share(cycle, space());
        if (share == 0) {
            return true;
        }
        var walks = new TableWalks(space(), cycle.cutTo(share, now()), bestScore.count(), this::report);
        var result = walks.run(
                seeds.splits(settings.threadCount()).toList(), own -> clock.after(moves + own), scorer::isStopped);
        ended(result.walk(), "on the tables", cycle, result.cost());
        if (result.gain() > 0) {
            var before = bestScore;
            var values = space().assignment(result.walk().best());
            scorer.restore(values);
            offer(values, scorer.scoreEvenIfStopped());
            int broken = before.firstDifference(scorer.score());
            if (bestScore == before && broken < cycle.level()) {
                annealByScore(new Cycle(broken, cycle.end(), true));
            }
            tables.compare(result.gain(), before, bestScore);
        }
        return result.cameBack();
    }

    /** For the rest of the cycle. Returns the same. */
    private boolean annealByScore(Cycle cycle) {
        if (now() >= cycle.end() || !canGain()) {
            return true;
        }
        var state = new SearchState(space(), space().present());
        var pricing = new ScorePricing(scorer, state, cycle, tables.unitOn(cycle.level()));
        var walk = new Walk(state, MoveKind.allFor(state), pricing, cycle, bestScore.count(), seeds.split());
        try {
            walk.run(own -> clock.after(moves + own), scorer::isStopped, () -> {});
        } finally {
            offer(state.space().assignment(walk.best()), pricing.best());
            ended(walk, "by the score", cycle, pricing.best());
        }
        return pricing.score().compareTo(bestScore) == 0;
    }

    private void offer(Assignment values, ScoreLevels score) {
        if (score.beats(bestScore)) {
            best = values;
            bestScore = score;
        }
    }

    private void returnToBest() {
        scorer.restore(best);
        scorer.assume(bestScore);
    }

    private void report(double cost) {
        leastCost = Math.min(leastCost, cost);
        settings.onProgress().accept((long) leastCost);
    }

    private void ended(Walk walk, String how, Cycle cycle, Object result) {
        moves += walk.moves();
        LOGGER.debug(
                "A cycle on level ({}) {} ended: best ({}), moves ({}), time for each kind ({}).",
                cycle.level(),
                how,
                result,
                walk.moves(),
                walk.mix());
    }
}

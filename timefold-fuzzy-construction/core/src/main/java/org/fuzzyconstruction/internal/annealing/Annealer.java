package org.fuzzyconstruction.internal.annealing;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.Processors;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.source.FoundTables;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the cycles of a schedule. Between them, and however it ends, the working solution is the best so far. */
public final class Annealer {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");
    /** Of the time until an unimproved limit. Local search needs the rest to find a gain of its own. */
    private static final double UNIMPROVED_SHARE = 0.5;

    /** It is no longer gaining after two rounds in vain, if they had at least so many moves, in all and for each value. */
    private static final int FRUITLESS_PER_FRUITFUL_MOVE = 20;

    private static final int LEAST_FRUITLESS_MOVES = 100_000;
    private static final int LEAST_FRUITLESS_TRIES = 200;

    private final Scorer scorer;
    private final Decisions decisions;
    private final Numbering numbering;
    private final RunningPhase phase;
    private final AnnealingSettings settings;
    private final SplittableRandom seeds;
    private final Clock clock;
    private final Schedule schedule;
    private FoundTables found = FoundTables.none("nobody asked");
    private ModelTrust trust = new ModelTrust(found);
    private final Set<Object> misfits = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable SearchSpace space;
    private Assignment best;
    private ScoreLevels bestScore;
    private long moves;
    private long movesAtLastGain;
    private double leastCost = Double.POSITIVE_INFINITY;

    /**
     * The solution must be initialised.
     *
     * @param invested the readings at which earlier runs on this problem ended, added up
     */
    public Annealer(
            Scorer scorer,
            Numbering numbering,
            RunningPhase phase,
            AnnealingSettings settings,
            Clock clock,
            long invested) {
        this.scorer = scorer;
        this.numbering = numbering;
        decisions = numbering.decisions();
        this.phase = phase;
        this.settings = settings;
        this.clock = clock;
        seeds = new SplittableRandom(settings.seed());
        best = Assignment.of(decisions.free());
        bestScore = scorer.score();
        schedule = new Schedule(clock, bestScore, invested, this::longestRound);
    }

    private long longestRound() {
        return clock.isTimed()
                ? (long) (UNIMPROVED_SHARE * phase.solverLimits().unimprovedSeconds() * 1e9)
                : Long.MAX_VALUE;
    }

    public void use(FoundTables known) {
        found = known;
        trust = new ModelTrust(known);
    }

    /** While hard constraints are broken, these entities get moves of their own. */
    public void aimAt(List<Object> entities) {
        misfits.addAll(entities);
    }

    /** Returns false if annealing is over before the clock reads that. */
    public boolean runUntil(long reading) {
        try {
            while (now() < reading) {
                var cycle = canGain() ? schedule.next(bestScore, now()) : Optional.<Cycle>empty();
                if (cycle.isEmpty()) {
                    return false;
                }
                var before = bestScore;
                anneal(cycle.get().endingBy(reading));
                if (reading < cycle.get().end()) {
                    schedule.repeat(cycle.get());
                }
                if (bestScore.beats(before)) {
                    movesAtLastGain = moves;
                    publish();
                }
            }
            return canGain();
        } catch (Stopped e) {
            returnToBest();
            return false;
        } catch (ModelFailure e) {
            scorer.recover(best);
            throw e;
        }
    }

    /** Not at the end, where the phase's own step would then show the benchmarker a speed of zero. */
    private void publish() {
        if (now() < clock.limit()) {
            decisions.working().release();
            phase.publish();
        }
    }

    /** Those of one thread. */
    public long moves() {
        return moves;
    }

    private void anneal(Cycle cycle) {
        long movesBefore = moves;
        boolean cameBack = annealOnConflicts(cycle);
        returnToBest();
        cameBack &= annealByScore(cycle, bestScore);
        returnToBest();
        schedule.ended(moves - movesBefore > space().valueCount(), cameBack && cycle.heat() == 1);
    }

    public long now() {
        return clock.after(moves);
    }

    private boolean canGain() {
        return !scorer.isStopped()
                && space().hasMoves()
                && !(leastCost <= 0
                        && IntStream.range(0, bestScore.count())
                                .allMatch(level -> Schedule.isSettled(bestScore, level) || trust.givesAllOf(level)))
                && !shouldHandOver();
    }

    /** As the last phase it has nobody to hand over to, and uses any time that the user has named. */
    private boolean shouldHandOver() {
        long least = Math.max(LEAST_FRUITLESS_MOVES, LEAST_FRUITLESS_TRIES * space().valueCount());
        return moves - movesAtLastGain > Math.max(least, FRUITLESS_PER_FRUITFUL_MOVE * movesAtLastGain)
                && (!phase.neighbours().isLast()
                        || Clock.limitsOf(phase, settings.secondsLimit()).equals(Limits.NONE));
    }

    /** The best of several walks would make a run by count depend on the machine. */
    private int threadCount() {
        return settings.threadCount().orElse(clock.isTimed() ? Processors.share() : 1);
    }

    /** One without the conflict model serves only until that can show the solution. */
    private SearchSpace space() {
        if (space == null
                || (space.items().isEmpty()
                        && found.mapping().filter(ConflictMapping::fitsSolution).isPresent())) {
            space = new SearchSpace(numbering, found.mapping().filter(ConflictMapping::fitsSolution));
        }
        return space;
    }

    /**
     * For as much of the cycle as they are trusted with. The score has the last word, and may repair the result. Returns
     * false if it ended at another cost than it began with.
     */
    private boolean annealOnConflicts(Cycle cycle) {
        double share = trust.share(cycle, space(), bestScore);
        if (share == 0) {
            return true;
        }
        var result = walk(cycle.cutTo(share, now()), bestScore, true);
        if (result.hasGained()) {
            var before = bestScore;
            var after = confirm(result);
            int broken = before.firstDifference(after);
            if (bestScore == before && broken < cycle.level()) {
                annealByScore(new Cycle(broken, cycle.end(), true), after);
            }
            trust.compare(result.startCost()[cycle.level()] - result.cost()[cycle.level()], before, bestScore);
        }
        return result.cameBack();
    }

    /** For the rest of the cycle. Returns the same. */
    private boolean annealByScore(Cycle cycle, ScoreLevels start) {
        if (now() >= cycle.end() || !canGain()) {
            return true;
        }
        var result = walk(cycle, start, false);
        result.failure()
                .ifPresent(failure ->
                        scorer.recover(space().assignment(result.walk().best())));
        if (result.hasGained()) {
            confirm(result);
        }
        if (result.failure().isPresent()) {
            throw result.failure().get();
        }
        return result.cameBack() && !result.hasGained();
    }

    private ParallelWalks.Outcome walk(Cycle cycle, ScoreLevels start, boolean isOnConflicts) {
        var setup = new WalkSetup(
                space(), cycle, start, isOnConflicts, found.split().filter(known -> !known.isVoid()), scorer, misfits);
        var result = new ParallelWalks(
                        setup,
                        isOnConflicts ? cost -> report(cost[cycle.level()]) : cost -> {},
                        new Stopwatch(phase.clock()))
                .run(this::threadCount, seeds, own -> clock.after(moves + own), scorer::isStopped);
        moves += result.walk().moves();
        result.walk().mix().reportMoves(phase);
        LOGGER.debug(
                "A cycle on level ({}) {} ended: from ({}), least cost ({}), moves ({}), time for each kind ({}).",
                cycle.level(),
                isOnConflicts ? "on the conflict model" : "by the score",
                bestScore,
                result.cost(),
                result.walk().moves(),
                result.walk().mix());
        return result;
    }

    /** Leaves the solution at a walk's best, and returns Timefold's score of it. */
    private ScoreLevels confirm(ParallelWalks.Outcome result) {
        var values = space().assignment(result.walk().best());
        scorer.restore(values);
        var score = scorer.confirmedScore();
        if (score.beats(bestScore)) {
            best = values;
            bestScore = score;
        }
        return score;
    }

    private void returnToBest() {
        scorer.restore(best);
        scorer.assume(bestScore);
    }

    private void report(double cost) {
        leastCost = Math.min(leastCost, cost);
        settings.onProgress().accept((long) leastCost);
    }
}

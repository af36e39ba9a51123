package org.fuzzyconstruction.internal.annealing;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.Patience;
import org.fuzzyconstruction.internal.host.Processors;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.source.FoundTables;

/** Runs the cycles of a schedule, and shows the solver each result that gains. */
public final class Annealer implements CycleRunner.Listener {
    /** Of the time until an unimproved limit. Local search needs the rest to find a gain of its own. */
    private static final double UNIMPROVED_SHARE = 0.5;

    /** Two rounds in vain, if they had at least so many moves, in all and for each value. */
    private static final int PATIENCE = 20;

    private static final int LEAST_FRUITLESS_MOVES = 100_000;
    private static final int LEAST_FRUITLESS_TRIES = 200;

    private final Scorer scorer;
    private final WorkingSolution working;
    private final RunningPhase phase;
    private final AnnealingSettings settings;
    private final Clock clock;
    private final CycleRunner runner;
    private final Schedule schedule;
    private final Patience patience;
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
        this.phase = phase;
        this.settings = settings;
        this.clock = clock;
        working = numbering.decisions().working();
        runner = new CycleRunner(
                scorer, numbering, settings.seed(), clock, new Stopwatch(phase.clock()), this::threadCount, this);
        schedule = new Schedule(clock, runner.bestScore(), invested, this::longestRound);
        patience = new Patience(
                Math.max(
                        LEAST_FRUITLESS_MOVES,
                        LEAST_FRUITLESS_TRIES * runner.space().valueCount()),
                PATIENCE);
    }

    private long longestRound() {
        return clock.isTimed()
                ? (long) (UNIMPROVED_SHARE * phase.solverLimits().unimprovedSeconds() * 1e9)
                : Long.MAX_VALUE;
    }

    /** The best of several walks would make a run by count depend on the machine. */
    private int threadCount() {
        return settings.threadCount().orElse(clock.isTimed() ? Processors.share() : 1);
    }

    public void use(FoundTables found) {
        runner.use(found);
    }

    /** Returns false if annealing is over before the clock reads that. */
    public boolean runUntil(long reading) {
        while (now() < reading) {
            var before = runner.bestScore();
            var cycle = canGain() ? schedule.next(before, now()) : Optional.<Cycle>empty();
            if (cycle.isEmpty()) {
                return false;
            }
            long movesBefore = moves();
            boolean cameBack = runner.run(cycle.get().endingBy(reading));
            schedule.ended(
                    moves() - movesBefore > runner.space().valueCount(),
                    cameBack && cycle.get().heat() == 1);
            if (reading < cycle.get().end()) {
                schedule.repeat(cycle.get());
            }
            if (runner.bestScore().beats(before)) {
                patience.noteGain(moves());
                publish();
            }
        }
        return canGain();
    }

    /** Not at the end, where the phase's own step would then show the benchmarker a speed of zero. */
    private void publish() {
        if (now() < clock.limit()) {
            working.release();
            phase.publish();
        }
    }

    /** Those of one thread. */
    public long moves() {
        return runner.moves();
    }

    public long now() {
        return runner.now();
    }

    private boolean canGain() {
        return !scorer.isStopped() && runner.space().hasMoves() && !isProvenBest() && !shouldHandOver();
    }

    private boolean isProvenBest() {
        var score = runner.bestScore();
        return leastCost <= 0
                && IntStream.range(0, score.count())
                        .allMatch(level -> Schedule.isSettled(score, level)
                                || runner.trust().givesAllOf(level));
    }

    /** As the last phase it has nobody to hand over to, and uses any time that the user has named. */
    private boolean shouldHandOver() {
        return patience.hasRunOut(moves())
                && (!phase.neighbours().isLast()
                        || Clock.limitsOf(phase, settings.secondsLimit()).equals(Limits.NONE));
    }

    @Override
    public void movesMade(String kind, long count) {
        phase.countMoves(kind, count);
    }

    @Override
    public void costOnConflicts(double cost) {
        leastCost = Math.min(leastCost, cost);
        settings.onProgress().accept((long) leastCost);
    }
}

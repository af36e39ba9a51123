package org.fuzzyconstruction.internal.annealing;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.Patience;
import org.fuzzyconstruction.internal.host.Processors;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.source.KnownStructure;

/** Runs the cycles of a schedule, and shows the solver each result that gains. */
public final class Annealer implements CycleRunner.Listener {

    /** Two rounds in vain, if they had at least so many moves, in all and for each value. */
    private static final int PATIENCE = 20;

    private static final int LEAST_FRUITLESS_MOVES = 100_000;
    private static final int LEAST_FRUITLESS_TRIES = 200;

    private final WorkingSolution working;
    private final RunningPhase phase;
    private final AnnealingSettings settings;
    private final Budget budget;
    private final AnnealingTime time;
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
            AnnealingTime time,
            long invested) {

        this.phase = phase;
        this.settings = settings;
        this.time = time;
        budget = scorer.budget();
        working = numbering.decisions().working();
        runner = new CycleRunner(scorer, numbering, settings.seed(), budget.isTimed(), this::threadCount, this);
        schedule = new Schedule(
                time.end(),
                Schedule.firstEnd(budget.inUnits(Budget.MOMENT), time.aim()),
                runner.bestScore(),
                this::hasRewards,
                invested,
                time::longestRound);
        patience = new Patience(
                Math.max(
                        LEAST_FRUITLESS_MOVES,
                        LEAST_FRUITLESS_TRIES * runner.space().valueCount()),
                PATIENCE);
    }

    /** A calculator does not say, and is taken to have none. */
    private boolean hasRewards(int level) {
        return working.streams().stream()
                .flatMap(streams -> streams.constraints().stream())
                .anyMatch(constraint -> constraint.rewardsOn(level));
    }

    /** The best of several walks would make a run by count depend on the machine. */
    private int threadCount() {
        return settings.threadCount().orElse(budget.isTimed() ? Processors.share() : 1);
    }

    public void use(KnownStructure found) {
        runner.use(found);
        leastCost = Double.POSITIVE_INFINITY;
    }

    public void use(ListTables tables) {
        runner.use(tables);
    }

    /** Returns false once annealing is over. */
    public boolean runCycle() {
        var before = runner.bestScore();
        var cycle = canGain() ? schedule.next(before, budget.now()) : Optional.<Cycle>empty();
        if (cycle.isEmpty()) {
            return false;
        }
        long movesBefore = moves();
        boolean cameBack = runner.run(cycle.get());
        schedule.ended(
                moves() - movesBefore > runner.space().valueCount(),
                cameBack && cycle.get().heat() == 1);
        if (runner.bestScore().beats(before)) {
            patience.noteGain(moves());
            publish();
        }
        return canGain();
    }

    /** Not at the end, where the phase's own step would then show the benchmarker a speed of zero. */
    private void publish() {
        if (budget.now() < time.end()) {
            working.release();
            phase.publish();
        }
    }

    /** Those of one thread. */
    public long moves() {
        return runner.moves();
    }

    public Duration timeOnLists() {
        return Duration.ofNanos((long) (1e9 * runner.secondsOnLists()));
    }

    private boolean canGain() {
        return !budget.isSpent() && runner.space().hasMoves() && !isProvenBest() && !shouldHandOver();
    }

    private boolean isProvenBest() {
        var score = runner.bestScore();
        return leastCost <= 0
                && IntStream.range(0, score.count())
                        .allMatch(level -> schedule.isSettled(score, level)
                                || runner.trust().givesAllOf(level));
    }

    private boolean shouldHandOver() {
        return patience.hasRunOut(moves()) && time.mayEndEarly();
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

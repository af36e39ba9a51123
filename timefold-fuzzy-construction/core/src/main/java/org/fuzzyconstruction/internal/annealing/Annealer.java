package org.fuzzyconstruction.internal.annealing;

import java.util.SplittableRandom;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Scorer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the cycles of a schedule. Between them, and however it ends, the working solution is the best so far. */
public final class Annealer {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");

    private final Scorer scorer;
    private final Decisions decisions;
    private final Clock clock;
    private final SplittableRandom seeds;
    private long moves;

    public Annealer(Scorer scorer, Decisions decisions, Clock clock, long seed) {
        this.scorer = scorer;
        this.decisions = decisions;
        this.clock = clock;
        seeds = new SplittableRandom(seed);
    }

    public void run() {
        var schedule = new Schedule(clock);
        for (var cycle = schedule.next(scorer.score(), clock.after(moves));
                cycle.isPresent() && !scorer.isStopped();
                cycle = schedule.next(scorer.score(), clock.after(moves))) {
            anneal(cycle.get());
        }
    }

    private void anneal(Cycle cycle) {
        var space = new SearchSpace(decisions);
        var state = new SearchState(space);
        var walk = new Walk(
                state,
                new ScorePricing(scorer, state, cycle),
                cycle,
                scorer.score().count(),
                seeds.split());
        try {
            walk.run(own -> clock.after(moves + own), scorer::isStopped);
        } finally {
            scorer.restore(space.assignment(walk.best()));
            moves += walk.moves();
            LOGGER.debug(
                    "Level {}: {} after {} moves. {}",
                    cycle.level(),
                    decisions.working().score(),
                    walk.moves(),
                    walk.mix());
        }
    }
}

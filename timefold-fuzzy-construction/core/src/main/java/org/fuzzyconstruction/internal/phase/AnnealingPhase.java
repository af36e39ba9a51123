package org.fuzzyconstruction.internal.phase;

import java.util.function.LongSupplier;
import org.fuzzyconstruction.internal.annealing.Annealer;
import org.fuzzyconstruction.internal.annealing.AnnealingSettings;
import org.fuzzyconstruction.internal.annealing.Clock;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.source.FoundTables;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.TableSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of annealing on one working solution. */
public final class AnnealingPhase {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");

    /** Of what is left of annealing's time. */
    private static final double LEARNING_SHARE = 0.6;

    /** With time for fewer, learning would take what the search needs, and not end. */
    private static final double FIRST_FITS_TO_LEARN = 1.5;

    /** Of all annealing's time, however often the problem changes. */
    private static final double RELEARNING_SHARE = 0.2;

    /** Of the time between the last two problem changes. A cycle ends by then, in case the next comes as soon. */
    private static final double BEFORE_NEXT_CHANGE = 0.85;

    private final Stopwatch watch;
    private final RunningPhase phase;
    private final ModelSettings model;
    private final AnnealingSettings settings;
    private final SolveMemory memory;
    private final Decisions decisions;
    private final Scorer scorer;
    private double stopSeconds = Double.POSITIVE_INFINITY;

    public AnnealingPhase(
            WorkingSolution working, RunningPhase phase, ModelSettings model, AnnealingSettings settings) {
        this.phase = phase;
        watch = new Stopwatch(phase.clock());
        this.model = model;
        this.settings = settings;
        memory = SolveMemory.of(phase, working);
        decisions = new Decisions(working, true);
        scorer = new Scorer(
                working,
                true,
                () -> phase.isTerminated() || (Double.isFinite(stopSeconds) && watch.seconds() > stopSeconds));
    }

    public void run() {
        try {
            if (decisions.free().stream().anyMatch(Decision::isMissing)) {
                new FirstFit(scorer, decisions, () -> {}).run();
            }
            if (memory.reliesOnOwnMoves() && model.conflictModel() == null) {
                LOGGER.info(
                        "Annealing is skipped: the problem came assigned and local search has no change move, so its"
                                + " own moves may keep a rule that the score does not check. If they do not, maybe add a <changeMoveSelector/>?");
            } else {
                anneal();
            }
        } catch (Stopped e) {
            LOGGER.debug("Annealing was terminated before it began.");
        } catch (ModelFailure e) {
            LOGGER.warn(
                    "The model threw ({}) on a move, so annealing ended with the best solution that it had.",
                    e.original().toString());
            LOGGER.debug("Where the model threw:", e.original());
        } finally {
            decisions.working().release();
        }
        BenchmarkerGuard.keepSpeedAboveZero(decisions, scorer.probes(), watch);
    }

    private void anneal() {
        var start = scorer.score();
        var limits = limits();
        var clock = Clock.fittedTo(watch, limits, phase.neighbours().localSearch());
        if (!clock.isTimed()) {
            stopSeconds = watch.seconds() + limits.seconds();
        }
        var source = new TableSource(model, decisions, scorer, phase);
        var annealer = new Annealer(
                scorer, source.numbering(), phase, settings, clock, phase.isRestart() ? memory.annealed() : 0);

        try {
            if (runUntil(annealer, source.mustLearn() ? timeToLearn(clock) : 0)) {
                annealer.use(find(source, annealer, clock));
                runUntil(annealer, Long.MAX_VALUE);
            }
        } catch (Stopped e) {
            LOGGER.debug("Annealing was terminated while it was learning.");
        }
        memory.noteRun(annealer.now());
        LOGGER.info(
                "Annealing ended: score ({}), at the start ({}), moves ({}), time spent ({} ms).",
                scorer.scoreEvenIfStopped(),
                start,
                annealer.moves(),
                Math.round(1e3 * watch.seconds()));
    }

    private boolean runUntil(Annealer annealer, long reading) {
        long beforeNextChange = phase.isRestart() ? (long) (BEFORE_NEXT_CHANGE * (double) memory.lastRun()) : 0;
        return annealer.runUntil(Math.min(reading, beforeNextChange)) && annealer.runUntil(reading);
    }

    /** After a first result, and once relearning is within its share again. Never, if the time is too short. */
    private long timeToLearn(Clock clock) {
        if (clock.isTimed() && (double) clock.limit() < 1e9 * FIRST_FITS_TO_LEARN * memory.firstFitSeconds()) {
            return Long.MAX_VALUE;
        }
        long debt = (long) ((double) memory.relearning() / RELEARNING_SHARE) - memory.annealed();
        return Math.max(clock.moment(), debt);
    }

    private FoundTables find(TableSource source, Annealer annealer, Clock clock) {
        LongSupplier spent = clock.isTimed() ? annealer::now : scorer::probes;
        long before = spent.getAsLong();
        try {
            var found = memory.learn(() -> source.givenOrLearnt(limitsOfLearning(annealer, clock)));
            if (model.conflictModel() == null) {
                LOGGER.info("For annealing, {}.", found.account());
            }
            return found;
        } finally {
            if (phase.isRestart() || scorer.isStopped()) {
                memory.noteRelearning(spent.getAsLong() - before);
            }
        }
    }

    private Limits limitsOfLearning(Annealer annealer, Clock clock) {
        double seconds = clock.isTimed() ? (double) (clock.limit() - annealer.now()) / 1e9 : Double.POSITIVE_INFINITY;
        return limits().or(Limits.ofSeconds(seconds)).share(LEARNING_SHARE);
    }

    private Limits limits() {
        return Clock.limitsOf(phase, Math.max(0, settings.secondsLimit() - watch.seconds()));
    }
}

package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.annealing.Annealer;
import org.fuzzyconstruction.internal.annealing.AnnealingSettings;
import org.fuzzyconstruction.internal.annealing.AnnealingTime;
import org.fuzzyconstruction.internal.construction.list.ListFirstFit;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.lists.learning.ListLearner;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.fuzzyconstruction.internal.source.StructureFinder;
import org.fuzzyconstruction.internal.source.learning.SplitScore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of annealing on one working solution. */
public final class AnnealingPhase {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");

    private final RunningPhase phase;
    private final ModelSettings model;
    private final AnnealingSettings settings;
    private final AnnealingTime time;
    private final Budget budget;
    private final SolveState state;
    private final Decisions decisions;
    private final Scorer scorer;
    private final StructureFinder finder;
    private final ListLearner lists;
    private String account = "";

    public AnnealingPhase(
            WorkingSolution working, RunningPhase phase, ModelSettings model, AnnealingSettings settings) {
        this.phase = phase;
        this.model = model;
        this.settings = settings;
        time = new AnnealingTime(phase, settings.secondsLimit());
        budget = time.budget();
        state = SolveState.forCommand(working, model, phase);
        decisions = new Decisions(working, true);
        scorer = new Scorer(working, true, budget);
        finder = new StructureFinder(model, decisions, scorer, state.structure(), true);
        lists = new ListLearner(working, scorer, state.lists(decisions), model.learns());
        if (!working.lists().isVoid()) {
            finder.doWithoutTables();
        }
    }

    public void run() {
        try (lists) {
            assignWhatIsMissing();
            if (state.mustLeaveAssigned(model)) {
                LOGGER.info(
                        "Annealing is skipped: the problem came assigned and local search has no change move, so its"
                                + " own moves may keep a rule that the score does not check. If they do not, maybe add a <changeMoveSelector/> or <listChangeMoveSelector/>?");
            } else {
                anneal();
            }
        } catch (Stopped e) {
            LOGGER.debug("Annealing had no time to begin.");
        } catch (ModelFailure e) {
            LOGGER.warn(
                    "The model threw ({}) on a move, so annealing ended with the best solution that it had.",
                    e.original().toString());
            LOGGER.debug("Where the model threw:", e.original());
        } finally {
            decisions.working().release();
        }
        BenchmarkerGuard.keepSpeedAboveZero(decisions, budget);
    }

    /** That is owed, so only the solver can stop it. */
    private void assignWhatIsMissing() {
        if (!decisions.isComplete()) {
            var owed = new Scorer(
                    decisions.working(),
                    true,
                    new Budget(budget.watch(), phase::isTerminated, Amount.ENDLESS, Budget.Unit.CALCULATIONS));
            new FirstFit(owed, decisions)
                    .run(() -> new ListFirstFit(owed, lists.tables(), FirstFit.Pace.unhurried()).run());
            scorer.assume(owed.score());
        }
    }

    private void anneal() {
        var start = scorer.score();
        var annealer = new Annealer(scorer, finder.numbering(), phase, settings, time, state.annealed);
        try {
            annealer.use(finder.known());
            annealer.use(lists.tables());
            for (boolean goesOn = runFirstCycle(annealer); goesOn; goesOn = annealer.runCycle()) {
                learnMore(annealer);
            }
        } catch (Stopped e) {
            LOGGER.debug("Annealing was stopped between two cycles.");
        }
        state.annealed += budget.now();
        LOGGER.info(
                "Annealing ended: score ({}), at the start ({}), moves ({}), time spent {}.",
                scorer.scoreEvenIfStopped(),
                start,
                annealer.moves(),
                timeSpent(annealer));
    }

    private String timeSpent(Annealer annealer) {
        var all = budget.watch().duration();
        var onLists = annealer.timeOnLists();
        return scorer.lists().isVoid() || decisions.free().isEmpty()
                ? "(%s ms)".formatted(all.toMillis())
                : "(%s ms) on basic variables and learning, and (%s ms) on lists"
                        .formatted(all.minus(onLists).toMillis(), onLists.toMillis());
    }

    /** It comes before learning. So a move on which Timefold throws here, as it does on an overflow, may yet be kept from it. */
    private boolean runFirstCycle(Annealer annealer) {
        try {
            return annealer.runCycle();
        } catch (ModelFailure e) {
            if (!finder.hasMoreToLearn()) {
                throw e;
            }
            return true;
        }
    }

    /** With no limit, the work so far stands in for what is left. */
    private void prepare(Runnable work) {
        var left = budget.left().equals(Amount.ENDLESS)
                ? Amount.ofSeconds(budget.spent().max(Budget.BY_DEFAULT).seconds())
                : budget.left();
        state.preparation.take(state.preparation.allowance(left, phase, true), budget, phase, work);
    }

    private void learnMore(Annealer annealer) {
        finder.known().split().ifPresent(SplitScore::check);
        if (finder.hasMoreToLearn()) {
            prepare(finder::learn);
        }
        if (lists.hasMoreToLearn()) {
            prepare(lists::learn);
            annealer.use(lists.tables());
        }
        var known = finder.known();
        String now = scorer.lists().isVoid() ? known.account() : lists.tables().account();
        if (model.conflictModel() == null && !now.equals(account)) {
            boolean isFirstAccount = account.isEmpty() && !phase.isRestart();
            account = now;
            annealer.use(known);
            LOGGER.info("For annealing, {}.", account);
            if (isFirstAccount) {
                prepare(finder::logCostliest);
            }
        }
    }
}

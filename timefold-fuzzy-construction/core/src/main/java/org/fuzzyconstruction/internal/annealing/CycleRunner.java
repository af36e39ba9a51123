package org.fuzzyconstruction.internal.annealing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.costs.TableFailure;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Snapshot;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.source.KnownStructure;
import org.fuzzyconstruction.internal.source.learning.SplitScore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one cycle after another. Between them, and however one ends, the working solution is the best so far. */
final class CycleRunner {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.AnnealingPhaseCommand");

    private final Scorer scorer;
    private final Numbering numbering;
    private final SplittableRandom seeds;
    private final Budget budget;
    private final boolean isTimed;
    private final IntSupplier threadCount;
    private final Listener listener;
    /** The last for each level, and for whether it was on the conflict model. */
    private final Map<List<?>, Descent> descents = new HashMap<>();

    private KnownStructure found = KnownStructure.none("nobody asked");
    private ModelTrust trust = new ModelTrust(found);
    private @Nullable SearchSpace space;
    private Optional<ListTables> lists = Optional.empty();
    private Snapshot best;
    private ScoreLevels bestScore;
    private long moves;
    private double secondsOnLists;

    /** Offenders are found by unassigning them, and lists are rebuilt so, which a model that always comes assigned may not bear. */
    private boolean mayUnassign = true;

    /** Hears of the walks, on the solver's thread. */
    interface Listener {
        default void movesMade(String kind, long count) {}

        /** A walk's least so far. */
        default void costOnConflicts(double cost) {}
    }

    /**
     * The solution must be initialised.
     *
     * @param isTimed whether cycles end at a time, or else after so many steps
     */
    CycleRunner(
            Scorer scorer,
            Numbering numbering,
            long seed,
            boolean isTimed,
            IntSupplier threadCount,
            Listener listener) {
        this.scorer = scorer;
        this.numbering = numbering;
        this.isTimed = isTimed;
        budget = scorer.budget();
        this.threadCount = threadCount;
        this.listener = listener;
        seeds = new SplittableRandom(seed);
        best = Snapshot.of(numbering.decisions());
        bestScore = scorer.score();
    }

    void use(KnownStructure known) {
        space = found.mapping().isPresent() || known.mapping().isPresent() ? null : space;
        found = known;
        trust = new ModelTrust(known);
    }

    void use(ListTables tables) {
        lists = Optional.of(tables).filter(known -> numbering.decisions().mayShuffleLists());
    }

    ScoreLevels bestScore() {
        return bestScore;
    }

    /** Those of one thread. */
    long moves() {
        return moves;
    }

    double secondsOnLists() {
        return secondsOnLists;
    }

    long now() {
        return nowAfter(0);
    }

    /** With so many moves of a walk, which the budget hears of only at its end. Any thread may ask. */
    private long nowAfter(long walked) {
        return isTimed ? budget.watch().nanos() : budget.steps() + walked;
    }

    ModelTrust trust() {
        return trust;
    }

    /** One without the conflict model serves only until that can show the solution. */
    SearchSpace space() {
        if (space == null || (space.items().isEmpty() && mapping().isPresent())) {
            space = new SearchSpace(numbering, mapping());
        }
        return space;
    }

    private Optional<ConflictMapping> mapping() {
        return found.mapping().filter(ConflictMapping::fitsSolution);
    }

    /** Returns whether it has ended at the very cost that it began with. */
    boolean run(Cycle cycle) {
        try {
            boolean cameBack = runUntilTablesFail(cycle);
            // First, since the walk may have ended on the very solution that the user's code throws on.
            returnToBest();
            found.split().ifPresent(SplitScore::giveBackFailed);
            return cameBack;
        } catch (Stopped e) {
            returnToBest();
            throw e;
        } catch (ModelFailure e) {
            scorer.recover(best);
            throw e;
        }
    }

    private boolean runUntilTablesFail(Cycle cycle) {
        try {
            boolean cameBack = runOnConflicts(cycle);
            returnToBest();
            return runByScore(cycle, bestScore) && cameBack;
        } catch (TableFailure e) {
            return false;
        }
    }

    /** For as much of the cycle as that model is trusted with. The score has the last word, and may repair the result. */
    private boolean runOnConflicts(Cycle cycle) {
        double share = trust.share(cycle, space(), bestScore);
        if (share == 0) {
            return true;
        }
        var result = walk(setupOf(cycle.cutTo(share, now()), bestScore, true));
        if (result.hasGained()) {
            var before = bestScore;
            var after = confirm(result);
            int broken = before.firstDifference(after);
            if (bestScore == before && broken < cycle.level()) {
                runByScore(new Cycle(broken, cycle.end(), true), after);
            }
            trust.compare(result.startCost()[cycle.level()] - result.cost()[cycle.level()], before, bestScore);
        }
        return result.cameBack();
    }

    /** For the rest of the cycle. */
    private boolean runByScore(Cycle cycle, ScoreLevels start) {
        if (now() >= cycle.end() || budget.isSpent()) {
            return true;
        }
        var setup = setupOf(cycle, start, false);
        var result = walk(setup);
        result.failure()
                .ifPresent(
                        failure -> scorer.recover(space().snapshot(result.walk().best())));
        if (result.hasGained()) {
            confirm(result);
        }
        if (result.failure().isPresent()) {
            if (!setup.unassigns()) {
                throw result.failure().get();
            }
            mayUnassign = false;
        }
        return result.cameBack() && !result.hasGained();
    }

    private WalkSetup setupOf(Cycle cycle, ScoreLevels start, boolean isOnConflicts) {
        return new WalkSetup(
                space(),
                cycle,
                start,
                isOnConflicts,
                found.split().filter(known -> !known.isVoid()),
                lists.filter(tables -> !isOnConflicts),
                scorer,
                mayUnassign,
                isTimed,
                descents.getOrDefault(List.of(cycle.level(), isOnConflicts), new Descent()));
    }

    private ParallelWalks.Outcome walk(WalkSetup setup) {
        var cycle = setup.cycle();
        boolean isOnConflicts = setup.isOnConflicts();
        var watch = setup.lists().map(tables -> budget.watch().lap());
        var result = new ParallelWalks(
                        setup,
                        isOnConflicts ? cost -> listener.costOnConflicts(cost[cycle.level()]) : cost -> {},
                        budget)
                .run(threadCount, seeds, this::nowAfter);
        descents.put(List.of(cycle.level(), isOnConflicts), result.walk().descent());
        moves += result.walk().moves();
        secondsOnLists +=
                watch.map(Stopwatch::seconds).orElse(0.0) * result.walk().mix().shareOfLists();
        budget.countMoves(result.walk().moves());
        result.walk().mix().reportMoves(listener::movesMade);
        LOGGER.debug(
                "A cycle on level ({}) {} ended: from ({}), least cost ({}), moves ({}), time for each kind ({}).",
                cycle.level(),
                isOnConflicts ? "on the conflict model" : "by the score",
                setup.start(),
                result.cost(),
                result.walk().moves(),
                result.walk().mix());
        return result;
    }

    /** Leaves the solution at a walk's best, and returns Timefold's score of it. */
    private ScoreLevels confirm(ParallelWalks.Outcome result) {
        var values = space().snapshot(result.walk().best());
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
}

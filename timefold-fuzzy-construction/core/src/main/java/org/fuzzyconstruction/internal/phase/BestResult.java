package org.fuzzyconstruction.internal.phase;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.RunningPhase.Sequel;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Snapshot;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.phase.Result.Source;
import org.jspecify.annotations.Nullable;

/**
 * Makes a phase's attempts safe. The score judges each, and once one has ended, nothing that happens in a later one
 * (a stop, a worse score, an exception from the user's code) can take its result away.
 */
final class BestResult {
    /** An attempt that is stopped further than this from its end is not worth a score calculation. */
    private static final double MOST_MISSING_SHARE = 0.05;

    private final Scorer scorer;
    private final Decisions decisions;
    private final Source winnerOfTies;
    private final Runnable onNewBest;
    private final Supplier<Sequel> sequel;
    private final Snapshot start;
    private @Nullable Result best;
    private boolean isComplete;
    private @Nullable ModelFailure failure;

    /** @param onNewBest is run while the solution stands at a finished result that is the best so far */
    BestResult(Scorer scorer, Decisions decisions, Source winnerOfTies, Runnable onNewBest, Supplier<Sequel> sequel) {
        this.sequel = sequel;
        this.onNewBest = onNewBest;
        this.scorer = scorer;
        this.decisions = decisions;
        this.winnerOfTies = winnerOfTies;
        start = Snapshot.of(decisions);
    }

    /**
     * Runs a construction that returns its misfits, from the phase's start.
     *
     * @return false if the user's code failed on it
     */
    boolean attempt(Source source, Supplier<List<Object>> construction) {
        return attempt(start, source, construction);
    }

    /** A pass on the basic variables, beside the best lists so far. */
    boolean attemptOnBasics(Supplier<List<Object>> pass) {
        return attempt(new Snapshot(start.basics(), bestOrStart().lists()), Source.PASS, pass);
    }

    /** The other way round. */
    void attemptOnLists(Supplier<List<Object>> pass) {
        attempt(new Snapshot(bestOrStart().basics(), start.lists()), Source.PASS, pass);
    }

    private Snapshot bestOrStart() {
        return best == null ? start : best.snapshot();
    }

    /** The same for a repair, from the best result so far. */
    void improve(Runnable repair) {
        soFar().ifPresent(from -> attempt(from.snapshot(), Source.REPAIR, () -> {
            repair.run();
            return leftOut(scorer.scoreEvenIfStopped());
        }));
    }

    /** Runs probes from the best result so far, or else from the start. Empty if the user's code failed on them. */
    <T> Optional<T> examine(Supplier<T> probes) {
        var from = bestOrStart();
        try {
            scorer.restore(from);
            return Optional.of(probes.get());
        } catch (ModelFailure e) {
            scorer.recover(from);
            return Optional.empty();
        }
    }

    private boolean attempt(Snapshot from, Source source, Supplier<List<Object>> construction) {
        try {
            try {
                if (best != null) {
                    scorer.budget().check();
                }
                scorer.restore(from);
                offerFinished(source, construction.get());
            } catch (Stopped e) {
                salvage(source);
                throw e;
            }
            return true;
        } catch (ModelFailure e) {
            failure = e;
            scorer.recover(bestOrStart());
            return false;
        }
    }

    private void salvage(Source source) {
        var lists = scorer.lists();
        long missing = decisions.free().stream().filter(Decision::isMissing).count() + lists.missing().length;
        if (!isComplete()
                || (missing <= MOST_MISSING_SHARE * (decisions.free().size() + lists.elementCount()) && !isAtBest())) {
            var next = sequel.get();
            // After a problem change, the first fit goes on from here.
            var dealt = next == Sequel.RESTART
                    ? List.of()
                    : BlindAssignment.deal(scorer, decisions, !isComplete() && next == Sequel.NEXT_PHASE);
            offer(source, this::leftOut, dealt);
        }
    }

    /** All that is known of the misfits without a look. */
    private List<Object> leftOut(ScoreLevels score) {
        var entities = decisions.movableEntities().stream()
                .filter(entity -> decisions.of(entity).stream().allMatch(decision -> decision.get() == null));
        var elements = scorer.lists().unassigned().mapToObj(scorer.lists().elements()::get);
        return score.isFeasible() ? Stream.concat(entities, elements).distinct().toList() : List.of();
    }

    private boolean isAtBest() {
        return best != null && best.snapshot().equals(Snapshot.of(decisions));
    }

    private void offerFinished(Source source, List<Object> misfits) {
        var before = best;
        offer(source, score -> misfits, List.of());
        if (best != before) {
            onNewBest.run();
        }
    }

    private void offer(Source source, Function<ScoreLevels, List<Object>> misfits, List<Object> dealt) {
        boolean isWhole = decisions.isComplete();
        if (isComplete() && !isWhole) {
            return;
        }
        var working = decisions.working();
        ScoreLevels score = scorer.confirmedScore();
        int comparison = best == null || !isComplete ? 1 : score.compareTo(best.score());
        if (comparison > 0 || (comparison == 0 && source == winnerOfTies && dealt.isEmpty())) {
            isComplete = isWhole;
            best = new Result(
                    source, Snapshot.of(decisions), score, working.lastScoreText(), misfits.apply(score), dealt);
        }
    }

    Optional<Result> soFar() {
        return Optional.ofNullable(best);
    }

    /** A pass on the basic variables leaves the lists empty. */
    boolean isComplete() {
        return isComplete;
    }

    boolean isFeasible() {
        return best != null && best.score().isFeasible();
    }

    /** The last exception from the user's code that an attempt was given up for. */
    Optional<ModelFailure> failure() {
        return Optional.ofNullable(failure);
    }

    /** Writes the best into the solution. Without any, it throws what the user's code threw. */
    Result adopt() {
        if (best == null && failure != null) {
            throw failure.rethrow();
        }
        if (best == null) {
            salvage(Source.PASS);
        }
        var result = requireNonNull(best);
        try {
            scorer.restore(result.snapshot());
        } catch (ModelFailure e) {
            scorer.recover(result.snapshot());
        }
        return result;
    }
}

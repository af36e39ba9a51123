package org.fuzzyconstruction.internal.phase;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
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
    private final Assignment start;
    private @Nullable Result best;
    private @Nullable RuntimeException failure;

    /** @param onNewBest is run while the solution stands at a finished result that is the best so far */
    BestResult(Scorer scorer, Decisions decisions, Source winnerOfTies, Runnable onNewBest) {
        this.onNewBest = onNewBest;
        this.scorer = scorer;
        this.decisions = decisions;
        this.winnerOfTies = winnerOfTies;
        start = Assignment.of(decisions.free());
    }

    /**
     * Runs a construction that returns its misfits, from the phase's start.
     *
     * @return false if the user's code failed on it
     */
    boolean attempt(Source source, Supplier<List<Object>> construction) {
        return attempt(start, source, construction, List::of);
    }

    boolean attempt(FirstFit firstFit) {
        return attempt(start, Source.FIRST_FIT, firstFit::run, () -> firstFit.misfits(false));
    }

    /** The same, from the best result so far, whose misfits it is given. */
    void improve(Source source, UnaryOperator<List<Object>> repair) {
        soFar().ifPresent(
                        from -> attempt(from.assignment(), source, () -> repair.apply(from.misfits()), from::misfits));
    }

    /** Runs probes from the best result so far, or else from the start. Empty if the user's code failed on them. */
    <T> Optional<T> examine(Supplier<T> probes) {
        var from = soFar().map(Result::assignment).orElse(start);
        try {
            scorer.restore(from);
            return Optional.of(probes.get());
        } catch (ModelFailure e) {
            scorer.recover(from);
            return Optional.empty();
        }
    }

    /** @param suspects gives the entities that may break a hard constraint, if it is stopped */
    private boolean attempt(
            Assignment from, Source source, Supplier<List<Object>> construction, Supplier<List<Object>> suspects) {
        try {
            try {
                if (best != null) {
                    scorer.throwIfStopped();
                }
                scorer.restore(from);
                offerFinished(source, construction.get());
            } catch (Stopped e) {
                salvage(source, suspects.get());
                throw e;
            }
            return true;
        } catch (ModelFailure e) {
            failure = e.original();
            scorer.recover(best == null ? start : best.assignment());
            return false;
        }
    }

    private void salvage(Source source, List<Object> suspects) {
        long missing = decisions.free().stream().filter(Decision::isMissing).count();
        if (best == null || (missing <= MOST_MISSING_SHARE * decisions.free().size() && !isAtBest())) {
            var dealt = BlindAssignment.deal(scorer, decisions);
            offer(source, score -> misfitsAfterStop(score, suspects, dealt), dealt);
        }
    }

    private List<Object> misfitsAfterStop(ScoreLevels score, List<Object> suspects, List<Decision> dealt) {
        Set<Object> doubtful = Collections.newSetFromMap(new IdentityHashMap<>());
        if (!score.isFeasible()) {
            doubtful.addAll(suspects);
            dealt.forEach(decision -> doubtful.add(decision.entity()));
        }
        return decisions.movableEntities().stream()
                .filter(entity -> doubtful.contains(entity)
                        || decisions.of(entity).stream().allMatch(decision -> decision.get() == null))
                .toList();
    }

    private boolean isAtBest() {
        return best != null && best.assignment().equals(Assignment.of(decisions.free()));
    }

    private void offerFinished(Source source, List<Object> misfits) {
        var before = best;
        offer(source, score -> misfits, List.of());
        if (best != before) {
            onNewBest.run();
        }
    }

    private void offer(Source source, Function<ScoreLevels, List<Object>> misfits, List<Decision> dealt) {
        if (decisions.free().stream()
                .anyMatch(decision -> decision.isMissing() && !decision.values().isEmpty())) {
            return;
        }
        var working = decisions.working();
        ScoreLevels score = scorer.confirmedScore();
        int comparison = best == null ? 1 : score.compareTo(best.score());
        if (comparison > 0 || (comparison == 0 && source == winnerOfTies && dealt.isEmpty())) {
            best = new Result(
                    source,
                    Assignment.of(decisions.free()),
                    score,
                    working.lastScoreText(),
                    misfits.apply(score),
                    dealt);
        }
    }

    Optional<Result> soFar() {
        return Optional.ofNullable(best);
    }

    boolean isFeasible() {
        return best != null && best.score().isFeasible();
    }

    /** The last exception from the user's code that an attempt was given up for. */
    Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Writes the best into the solution. Without any, it throws what the user's code threw. */
    Result adopt() {
        if (best == null && failure != null) {
            throw failure;
        }
        if (best == null) {
            salvage(Source.PASS, List.of());
        }
        var result = requireNonNull(best);
        try {
            scorer.restore(result.assignment());
        } catch (ModelFailure e) {
            scorer.recover(result.assignment());
        }
        return result;
    }
}

package org.fuzzyconstruction.internal.construction.score;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * The combinations of values of a few decisions, in the order of Timefold's cartesian product: null first where it is
 * allowed, then the weakest value, with the last decision changing fastest. Where they are too many to try, each
 * decision in turn takes its best value instead.
 */
final class Combinations {
    /** The most that are tried for one entity. */
    static final int MOST = 2_000_000;

    private static final int MOST_TURNS = 3;

    private final Scorer scorer;
    private final List<Decision> decisions;
    private final boolean includesNull;
    private final double count;
    private final boolean areTooMany;
    private final @Nullable Object[] values;
    private boolean showsAll;
    private boolean hasSkipped;

    /** @param repeats how many times the caller goes through them for one entity */
    Combinations(Scorer scorer, List<Decision> decisions, boolean includesNull, int repeats) {
        this.scorer = scorer;
        this.decisions = decisions;
        this.includesNull = includesNull;
        values = new Object[decisions.size()];
        double product = 1;
        for (var decision : decisions) {
            product *= size(decision);
        }
        count = product;
        areTooMany = decisions.size() > 1 && count * repeats > MOST;
    }

    boolean areTooMany() {
        return areTooMany;
    }

    /** Whether the tables have ruled out some combination, so that the caller did not hear of its score. */
    boolean hasSkipped() {
        return hasSkipped;
    }

    /** From now on the caller hears of the score of every combination, even if it cannot be the best. */
    void showAll() {
        showsAll = true;
    }

    /** About how many {@link #takeBest} tries. */
    long probeCount() {
        return areTooMany ? decisions.stream().mapToLong(this::size).sum() : (long) count;
    }

    /** A combination by its number, and the score with it. */
    record Best(int number, ScoreLevels score, boolean isGoodEnough) {}

    /**
     * Leaves the decisions at the first combination that is good enough, or else the first of the best. A stop leaves
     * them at the best so far.
     */
    Best takeBest(Predicate<ScoreLevels> isGoodEnough) {
        return takeAny(0, Integer.MAX_VALUE, isGoodEnough);
    }

    /** The same, going round from a given number. If it may not try them all, it strides through them. */
    Best takeAny(int first, int mostTries, Predicate<ScoreLevels> isGoodEnough) {
        if (areTooMany) {
            ScoreLevels score = takeBestInTurns(isGoodEnough);
            return new Best(first, score, isGoodEnough.test(score));
        }
        return tryEach(first, (long) Math.min(count, mostTries), isGoodEnough);
    }

    /** Any number is valid, and consecutive ones differ. */
    void take(long number) {
        look(number);
        for (int i = decisions.size() - 1; i >= 0; i--) {
            scorer.set(decisions.get(i), values[i]);
        }
    }

    private void look(long number) {
        long rest = number;
        for (int i = decisions.size() - 1; i >= 0; i--) {
            var decision = decisions.get(i);
            int size = size(decision);
            int index = (int) (rest % size) - (size - decision.values().size());
            values[i] = index < 0 ? null : decision.values().get(index);
            rest /= size;
        }
    }

    private int size(Decision decision) {
        return Math.max(1, decision.values().size() + (includesNull && decision.isOptional() ? 1 : 0));
    }

    private Best tryEach(int first, long tries, Predicate<ScoreLevels> isGoodEnough) {
        Best best = null;
        try {
            for (long tried = 0; tried < tries && (best == null || !best.isGoodEnough); tried++) {
                int number = (int) ((first + tried * (long) count / tries) % (long) count);
                look(number);
                if (best != null && !showsAll && scorer.rulesOut(decisions, values, best.score)) {
                    hasSkipped = true;
                    continue;
                }
                take(number);
                ScoreLevels score = scorer.score();
                boolean isEnough = isGoodEnough.test(score);
                if (best == null || isEnough || score.beats(best.score)) {
                    best = new Best(number, score, isEnough);
                }
            }
            return requireNonNull(best);
        } finally {
            if (best == null) {
                decisions.forEach(decision -> scorer.set(decision, null));
            } else {
                take(best.number);
                scorer.assume(best.score);
            }
        }
    }

    private ScoreLevels takeBestInTurns(Predicate<ScoreLevels> isGoodEnough) {
        // A constraint stream does not see an entity until all its variables are set.
        new Combinations(scorer, decisions, false, 0).take(0);
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            ScoreLevels before = scorer.score();
            for (var decision : decisions) {
                if (new Combinations(scorer, List.of(decision), includesNull, 1).takeBest(isGoodEnough).isGoodEnough) {
                    return scorer.score();
                }
            }
            if (scorer.score().compareTo(before) <= 0) {
                break;
            }
        }
        return scorer.score();
    }
}

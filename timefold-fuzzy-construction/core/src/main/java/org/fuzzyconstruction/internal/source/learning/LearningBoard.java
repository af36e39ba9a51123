package org.fuzzyconstruction.internal.source.learning;

import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.jspecify.annotations.Nullable;

/** Puts the entities of a scope on an otherwise empty board, and reads what that costs. */
final class LearningBoard {
    private final Scorer scorer;
    private final Subproblem subproblem;
    private final Decision[] periods;
    private final long lastProbe;
    private final Allowance allowance;

    private final ScoreLevels empty;
    private final int softLevel;

    /** Learning has used up its probes or its time. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    /** The board must be empty. */
    LearningBoard(Scorer scorer, Subproblem subproblem, int softLevel, long mostProbes, Allowance allowance) {
        this.softLevel = softLevel;
        this.allowance = allowance;
        this.scorer = scorer;
        this.subproblem = subproblem;
        periods = subproblem
                .entities()
                .mapToObj(entity -> subproblem.placeable(entity).period())
                .toArray(Decision[]::new);
        lastProbe = scorer.probes() + mostProbes;

        empty = scorer.score();
    }

    Subproblem subproblem() {
        return subproblem;
    }

    /** Null takes it off the board. */
    void put(int entity, @Nullable Spot spot) {

        scorer.set(periods[entity], spot == null ? null : subproblem.period(spot.slot()));
        if (subproblem.hasRooms()) {
            scorer.set(
                    subproblem.rooms().of(entity).orElseThrow(),
                    spot == null ? null : subproblem.rooms().value(spot.room()));
        }
    }

    void lift(int entity) {
        put(entity, null);
    }

    ScoreLevels score() {
        if (scorer.probes() > lastProbe || allowance.isExceeded()) {
            throw new Exhausted();
        }
        return scorer.score();
    }

    /** Beyond the cost of the empty board. */
    Cost cost() {
        return Cost.between(empty, score(), softLevel);
    }

    /** Whether some soft level other than the one that is learnt has changed. */
    boolean hasOtherLevelChangedSince(ScoreLevels before) {
        var now = score();
        return IntStream.range(now.hardCount(), now.count())
                .anyMatch(level -> level != softLevel && before.lossTo(now, level) != 0);
    }

    Cost costWith(int entity, Spot spot) {
        put(entity, spot);
        return cost();
    }
}

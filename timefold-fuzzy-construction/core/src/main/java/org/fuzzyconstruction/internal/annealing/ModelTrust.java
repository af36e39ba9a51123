package org.fuzzyconstruction.internal.annealing;

import java.util.OptionalInt;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.source.Accuracy;
import org.fuzzyconstruction.internal.source.KnownStructure;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/**
 * How far annealing relies on a conflict model that claims the whole score. It prices moves alone for as long as the score agrees
 * that the result is better, and it gets all the time of its level once the score agrees by how much.
 */
final class ModelTrust {
    /** The other evaluators get the rest, for what the model does not know of. */
    private static final double SHARE_WHILE_NEAR = 0.7;

    private static final double MOST_ERROR = 0.01;

    private final boolean isLearnt;
    private boolean pricesAlone;
    private boolean isExact;
    private double unit;

    /** The one that its costs belong to. Of a user's model, the first gain shows that. */
    private OptionalInt level;

    ModelTrust(KnownStructure found) {
        isLearnt = found.split().isPresent();
        pricesAlone = found.accuracy() == Accuracy.WHOLE;
        isExact = isLearnt;
        unit = 1 / found.split().map(SplitScore::unitsPerPoint).orElse(1.0);
        level = found.level();
    }

    /** The part of a cycle's time for which the model prices alone. */
    double share(Cycle cycle, SearchSpace space, ScoreLevels score) {
        boolean isItsLevel = level.isPresent()
                ? cycle.level() == level.getAsInt()
                : cycle.level() >= Math.min(score.hardCount(), score.count() - 1);
        if (!pricesAlone
                || !isItsLevel
                || space.items().map(items -> items.model().itemCount()).orElse(0) == 0) {
            return 0;
        }
        return isExact && space.isAllInModel() ? 1 : SHARE_WHILE_NEAR;
    }

    /** Hears what the score made of a result that the model took for a gain. */
    void compare(double gain, ScoreLevels before, ScoreLevels after) {
        pricesAlone = after.beats(before);
        int changed = before.firstDifference(after);
        if (pricesAlone && changed >= before.hardCount() && changed <= level.orElse(changed)) {
            // A user's model may count in other units than the score, so only a change in the ratio is an error.
            double ratio = after.lossTo(before, changed) / gain;
            isExact = Math.abs(ratio / unit - 1) < MOST_ERROR;
            unit = ratio;
            level = OptionalInt.of(changed);
        }
    }

    /** Whether a cost of zero is the least that this level can have. */
    boolean givesAllOf(int someLevel) {
        return isLearnt && isExact && level.equals(OptionalInt.of(someLevel));
    }
}

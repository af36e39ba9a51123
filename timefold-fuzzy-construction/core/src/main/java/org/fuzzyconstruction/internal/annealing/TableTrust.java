package org.fuzzyconstruction.internal.annealing;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.source.Accuracy;
import org.fuzzyconstruction.internal.source.FoundTables;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/**
 * How far annealing relies on the tables. They price moves alone for as long as the score agrees that the result is
 * better, and they get nearly all the time of their level for as long as it agrees by how much.
 */
final class TableTrust {
    /** The rest is for repairs, should the score find fault with the result. */
    private static final double SHARE_WHILE_EXACT = 0.98;

    private static final double SHARE_WHILE_NEAR = 0.7;
    private static final double MOST_ERROR = 0.01;

    private final FoundTables found;
    private final int level;
    private boolean pricesAlone;
    private boolean isExact = true;
    private double unit;

    TableTrust(FoundTables found) {
        this.found = found;
        level = found.level().getAsInt();
        pricesAlone = found.accuracy() == Accuracy.WHOLE;
        unit = 1 / found.split().map(SplitScore::unitsPerPoint).orElse(1.0);
    }

    /** Empty also once all its constraints have gone back to Timefold. */
    Optional<SplitScore> split() {
        return found.split().filter(known -> !known.isVoid());
    }

    /** Empty also while the solution is one that the tables cannot show. */
    Optional<ConflictMapping> mapping() {
        return found.mapping().filter(ConflictMapping::fitsSolution);
    }

    /** The part of a cycle's time for which the tables price alone. */
    double share(Cycle cycle, SearchSpace space) {
        if (!pricesAlone
                || cycle.level() != level
                || space.model().map(CompiledModel::itemCount).orElse(0) == 0) {
            return 0;
        }
        return isExact && space.isAllInModel() ? SHARE_WHILE_EXACT : SHARE_WHILE_NEAR;
    }

    /** Hears what the score made of a result that the tables took for a gain. */
    void compare(double gain, ScoreLevels before, ScoreLevels after) {
        pricesAlone = after.beats(before);
        if (before.firstDifference(after) == level) {
            // A user's model may count in other units than the score, so only a change in the ratio is an error.
            double ratio = after.lossTo(before, level) / gain;
            isExact = Math.abs(ratio / unit - 1) < MOST_ERROR;
            unit = ratio;
        }
    }

    /** Whether no solution can be better than one with this score that costs nothing on the tables. */
    boolean provesBest(ScoreLevels score) {
        return IntStream.range(0, score.count())
                .allMatch(other -> Schedule.isSettled(score, other)
                        || (other == level && found.split().isPresent() && isExact));
    }
}

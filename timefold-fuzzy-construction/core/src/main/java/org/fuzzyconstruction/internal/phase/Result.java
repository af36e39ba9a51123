package org.fuzzyconstruction.internal.phase;

import java.util.List;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Snapshot;

/**
 * A solution that a phase could leave.
 *
 * @param misfits the entities without a valid slot. None may be listed though it is not feasible, if nobody has looked
 * @param dealt the entities and elements that were placed without a look at the score
 */
record Result(
        Source source,
        Snapshot snapshot,
        ScoreLevels score,
        String scoreText,
        List<Object> misfits,
        List<Object> dealt) {
    /** What made it. */
    enum Source {
        FIRST_FIT,

        PASS,
        REPAIR
    }

    /** Feasible, and no hard constraint has kept an optional entity out. */
    boolean isFlawless() {
        return score.isFeasible() && misfits.isEmpty();
    }
}

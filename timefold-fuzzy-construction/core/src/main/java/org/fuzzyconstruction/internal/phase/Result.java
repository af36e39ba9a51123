package org.fuzzyconstruction.internal.phase;

import java.util.List;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/**
 * A solution that a phase could leave.
 *
 * @param misfits the entities without a valid slot. None may be listed though it is not feasible, if nobody has looked
 * @param dealt the decisions that were made without a look at the score
 */
record Result(
        Source source,
        Assignment assignment,
        ScoreLevels score,
        String scoreText,
        List<Object> misfits,
        List<Decision> dealt) {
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

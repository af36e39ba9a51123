package org.fuzzyconstruction.benchmarks.models;

import ai.timefold.solver.core.api.score.Score;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A planning solution, as the comparison sees it. */
public interface Plan<Score_ extends Score<Score_>> {
    List<? extends Entity> entities();

    @Nullable
    Score_ score();

    /** A planning entity. */
    interface Entity {
        /** Whether a variable that needs a value has none. */
        boolean isLeftOut();

        void unassign();
    }
}

package org.fuzzyconstruction;

import java.util.OptionalDouble;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.moves.Exchanges;
import org.fuzzyconstruction.internal.moves.MoveSource;
import org.fuzzyconstruction.internal.phase.MoveSources;

/** The properties of the move factories, alike on both Timefold lines. */
abstract class MoveProperties extends ModelProperties {
    private OptionalDouble coolingSeconds = OptionalDouble.empty();

    MoveProperties() {}

    /**
     * Screens moves by the conflict model's cost, so that Timefold scores few of them. With 0, only moves that cost
     * nothing more pass; with more, those that simulated annealing over that many seconds would accept. By default
     * every move that respects pins, ranges and capacities is offered.
     */
    public void setCoolingSeconds(double coolingSeconds) {
        require(coolingSeconds >= 0 && Double.isFinite(coolingSeconds), "coolingSeconds", coolingSeconds, "0 or more");
        this.coolingSeconds = OptionalDouble.of(coolingSeconds);
    }

    MoveSource exchanges(WorkingSolution working, Exchanges.Kind kind) {
        return MoveSources.open(working, model(), kind, coolingSeconds);
    }
}

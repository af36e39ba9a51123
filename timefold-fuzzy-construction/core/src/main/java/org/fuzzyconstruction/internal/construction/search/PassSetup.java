package org.fuzzyconstruction.internal.construction.search;

import java.util.function.Supplier;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.ConflictBoard;
import org.fuzzyconstruction.internal.construction.pass.Strategy;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * What the passes of a search run on.
 *
 * @param newBoard is asked once for each thread
 * @param tieOrder see {@link Strategy}
 */
public record PassSetup(Supplier<Board> newBoard, Traits traits, int[] tieOrder) {
    /** With the paper's tie rule. */
    public static PassSetup of(CompiledModel model, Placement start, Traits traits) {
        return new PassSetup(() -> new ConflictBoard(model, start), traits, Strategy.lastOfEquals(model.slotCount()));
    }
}

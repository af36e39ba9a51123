package org.fuzzyconstruction.internal.construction.search;

import java.util.function.Supplier;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Patience;
import org.fuzzyconstruction.internal.construction.pass.Strategy;
import org.fuzzyconstruction.internal.construction.pass.TableBoard;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.tables.Tables;

/**
 * What the passes of a search run on.
 *
 * @param newBoard is asked once for each thread
 * @param tieOrder see {@link Strategy}
 */
public record PassSetup(Supplier<Board> newBoard, Traits traits, int[] tieOrder, Patience patience) {
    /** With the paper's tie rule. */
    public static PassSetup of(Tables tables, Placement start, Traits traits) {
        return new PassSetup(
                () -> new TableBoard(tables, start),
                traits,
                Strategy.lastOfEquals(tables.slotCount()),
                Patience.ENDLESS);
    }
}

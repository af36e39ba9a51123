package org.fuzzyconstruction.internal.source;

import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.RoomModel;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.jspecify.annotations.Nullable;

/**
 * How to read a user's model.
 *
 * @param learns whether a conflict model may be learnt where none is given
 * @param owner stands for the phase or move factory whose settings these are
 */
public record ModelSettings(
        @Nullable ConflictModel<?, ?, ?> conflictModel,
        @Nullable String variableName,
        boolean learns,
        Object owner) {

    public PeriodVariables periods(Decisions decisions) {
        return new PeriodVariables(
                decisions,
                variableName,
                conflictModel instanceof RoomModel<?, ?, ?, ?> model ? model.roomVariableName() : null);
    }
}

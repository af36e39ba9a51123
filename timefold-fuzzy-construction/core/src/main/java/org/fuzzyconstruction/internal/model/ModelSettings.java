package org.fuzzyconstruction.internal.model;

import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.internal.host.Decisions;
import org.jspecify.annotations.Nullable;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.fuzzyconstruction.RoomModel;

/** How to read a user's model. */
public record ModelSettings(@Nullable ConflictModel<?, ?, ?> conflictModel, @Nullable String variableName) {

    public ConflictModel<?, ?, ?> requireConflictModel(String user) {
        if (conflictModel == null) {
            throw new IllegalArgumentException(user + " needs the property conflictModelClass.");
        }
        return conflictModel;
    }

    public PeriodVariables periods(Decisions decisions) {
        return new PeriodVariables(decisions, variableName, conflictModel instanceof RoomModel<?, ?, ?, ?> model ? model.roomVariableName() : null);
    }
}

package org.fuzzyconstruction.internal.graph;

import org.fuzzyconstruction.ConflictModel;
import org.jspecify.annotations.Nullable;

/** How to read a user's model. */
public record ModelSettings(
        @Nullable ConflictModel<?, ?, ?> conflictModel,
        @Nullable String variableName) {
    public ConflictModel<?, ?, ?> requireConflictModel(String user) {
        if (conflictModel == null) {
            throw new IllegalArgumentException(user + " needs the property conflictModelClass.");
        }
        return conflictModel;
    }
}

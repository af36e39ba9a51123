package org.fuzzyconstruction.internal.phase;

import java.util.Optional;
import org.fuzzyconstruction.internal.construction.PassSettings;
import org.fuzzyconstruction.internal.source.ModelSettings;

/** The checked properties of one run of the construction phase. */
public record ConstructionSettings(
        ModelSettings model, PassSettings passes, boolean triesFirstFit, Optional<Boolean> repairsAssigned) {}

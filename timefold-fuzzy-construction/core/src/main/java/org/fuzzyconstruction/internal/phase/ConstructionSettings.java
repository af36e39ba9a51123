package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.model.ModelSettings;
import org.fuzzyconstruction.internal.placement.PassSettings;

/** The checked properties of one run of the construction phase. */
public record ConstructionSettings(
        ModelSettings model, PassSettings passes, boolean triesFirstFit, boolean repairsAssigned) {}

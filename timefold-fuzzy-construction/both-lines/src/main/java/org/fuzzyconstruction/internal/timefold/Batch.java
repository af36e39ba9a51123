package org.fuzzyconstruction.internal.timefold;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The changes since the last score. Timefold passes them through its joins together, and a {@code filtering} can then be shown an
 * entity that has just been unassigned. So where a model has such a filter, unassignments get a batch of their own.
 */
final class Batch {
    private final BooleanSupplier isAtRisk;
    private final Runnable calculation;
    private @Nullable Object firstEntity;
    private boolean hasSeveralEntities;
    private boolean unassigns;
    private boolean assigns;

    Batch(BooleanSupplier isAtRisk, Runnable calculation) {
        this.isAtRisk = isAtRisk;
        this.calculation = calculation;
    }

    /** Before the change is made. */
    void add(Object entity, boolean isUnassignment) {
        boolean wouldMix = (unassigns || isUnassignment) && (assigns || !isUnassignment);
        if (wouldMix && (hasSeveralEntities || entity != firstEntity) && isAtRisk.getAsBoolean()) {
            calculation.run();
            end();
        }
        firstEntity = firstEntity == null ? entity : firstEntity;
        hasSeveralEntities |= entity != firstEntity;
        unassigns |= isUnassignment;
        assigns |= !isUnassignment;
    }

    /** With every score. */
    void end() {
        firstEntity = null;
        hasSeveralEntities = false;
        unassigns = false;
        assigns = false;
    }
}

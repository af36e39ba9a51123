package org.fuzzyconstruction.internal.source.fitting;

import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;

/**
 * One variable of one entity, as the cost tables see it.
 *
 * @param property the decision's own variable, or else a shadow that copies it
 * @param range ascending, with {@code NONE} if it may be unassigned
 */
public record Coordinate(int entity, int axis, Decision decision, Property property, int[] range) {

    public boolean isCopy() {
        return property != decision.variable().property();
    }
}

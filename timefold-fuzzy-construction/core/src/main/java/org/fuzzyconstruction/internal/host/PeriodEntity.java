package org.fuzzyconstruction.internal.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a pass places in one step: an entity, along with any that follow it. One variable plays the period. On a board it has a number, and is called an item.
 *
 * @param slots the numbers of the values that the period may take, ascending; shared between entities, so never changed
 * @param others the remaining decisions that are not fixed, entity by entity
 */
public record PeriodEntity(Decision period, Axis axis, int[] slots, List<List<Decision>> others) {
    public Object entity() {
        return period.entity();
    }

    /** That of its present period, or {@code NONE}. */
    public int slot() {
        return axis.numberOf(period.get());
    }

    public boolean isPinned() {
        return period.isFixed() && others.isEmpty();
    }

    public boolean mayTake(int slot) {
        return Arrays.binarySearch(slots, slot) >= 0;
    }

    /** The period comes first. */
    public Stream<Decision> decisions() {
        return Stream.concat(Stream.of(period), others.stream().flatMap(List::stream));
    }

    /** Whether it has a period, and all else that it cannot do without. */
    public boolean isAssigned() {
        return period.get() != null && decisions().noneMatch(Decision::isMissing);
    }

    public boolean hasOptionalDecisions() {
        return decisions().anyMatch(decision -> decision.isOptional() && !decision.isFixed());
    }

    public PeriodEntity followedBy(PeriodEntity follower) {
        var joined = new ArrayList<>(others);
        joined.add(follower.decisions().filter(decision -> !decision.isFixed()).toList());
        return new PeriodEntity(period, axis, slots, joined);
    }
}

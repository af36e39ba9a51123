package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import org.jspecify.annotations.Nullable;

/** What an element adds to the legs of one list, in one gap after another. Without legs, it only says how far out of the way that seems. */
final class Detours {
    private final Legs legs;
    private final Nearness nearness;
    private final int kind;
    private final int element;
    private final @Nullable LegRow row;
    private boolean isClosed;

    Detours(ListTables tables, int list, int element) {
        legs = tables.legs();
        nearness = tables.nearness();
        kind = tables.kindOf(list);
        this.element = element;
        row = tables.hasLegs() ? legs.rowOf(kind, element) : null;
    }

    double at(Sequence sequence, int gap) {
        int before = Sequence.at(sequence.elements(), gap - 1);
        return between(before, Sequence.at(sequence.elements(), gap), row == null ? 0 : sequence.legs()[gap]);
    }

    /** @param replaced the leg that is there now */
    double between(int before, int after, double replaced) {
        isClosed = false;
        if (row == null) {
            return before == NONE || after == NONE
                    ? distanceTo(Math.max(before, after))
                    : distanceTo(before) + distanceTo(after) - nearness.distance(before, after);
        }
        double sum = -replaced;
        if (before == NONE) {
            sum += legs.home(row);
        } else {
            int slot = legs.slotOf(kind, row, element, before);
            sum += row.from(slot);
            isClosed = row.is(slot, LegRow.CLOSED_FROM);
        }
        return sum + onwardTo(after);
    }

    /** The leg from the element to another. */
    double onwardTo(int after) {
        if (row == null || after == NONE) {
            return row == null ? 0 : legs.home(row);
        }
        int slot = legs.slotOf(kind, row, element, after);
        isClosed |= row.is(slot, LegRow.CLOSED_TO);
        return row.to(slot);
    }

    private double distanceTo(int other) {
        return other == NONE ? 0 : nearness.distance(element, other);
    }

    /** Whether a leg of the last detour is. */
    boolean isClosed() {
        return isClosed;
    }
}

package org.fuzzyconstruction.internal.lists;

import static java.util.Objects.requireNonNull;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.BitSet;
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

    /**
     * Leaves only the gaps that no closed leg rules out from afar. It halves the list while the element in the middle must come before
     * or behind, and then looks to either side.
     */
    void narrow(BitSet gaps, int[] elements) {
        if (row == null || !legs.closedLegsOrder()) {
            return;
        }
        int first = 0;
        int last = elements.length;
        int middle = last / 2;
        while (first < last) {
            int slot = legs.slotOf(kind, row, element, elements[middle]);
            first = row.is(slot, LegRow.CLOSED_TO) ? middle + 1 : first;
            last = row.is(slot, LegRow.CLOSED_FROM) ? middle : last;
            if (middle >= first && middle < last) {
                first = nextClosed(elements, middle - 1, first - 1, LegRow.CLOSED_TO, gaps) + 1;
                last = nextClosed(elements, middle + 1, last, LegRow.CLOSED_FROM, gaps);
                break;
            }
            middle = (first + last) / 2;
        }
        gaps.clear(0, first);
        gaps.clear(last + 1, elements.length + 1);
    }

    /** The first index from one towards another whose element is closed so, or else the latter. Only those before a gap are looked at. */
    private int nextClosed(int[] elements, int from, int end, int flag, BitSet gaps) {
        var own = requireNonNull(row);
        int step = flag == LegRow.CLOSED_TO ? -1 : 1;
        int index = from;
        while (index != end && !(gaps.get(index) && own.is(legs.slotOf(kind, own, element, elements[index]), flag))) {
            index += step;
        }
        return index;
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

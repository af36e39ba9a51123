package org.fuzzyconstruction.exam.domain;

import org.fuzzyconstruction.exam.term.Room;

/** A rule that has a price. It overrides the costs that it needs; they mirror the conflict model's. */
interface SoftRule extends Rule {
    /** For each student who has exams in both slots. */
    default int pairCost(Slot a, Slot b) {
        return 0;
    }

    default int periodCost(AbstractBooking booking, Slot slot) {
        return 0;
    }

    default int roomCost(AbstractBooking booking, Room room) {
        return 0;
    }
}

package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The slot that a sitting gets. */
@PlanningEntity(comparatorClass = Booking.Difficulty.class)
public class Booking {
    private final Sitting sitting;

    /** In the timetable that this one revises. */
    private final List<Slot> previousSlots;

    @PlanningVariable(comparatorClass = Slot.Strength.class)
    private @Nullable Slot slot;

    /** For Timefold's cloner. */
    Booking() {
        this(new Sitting(0, "", List.of(), 0, 0, new BitSet()), List.of());
    }

    Booking(Sitting sitting, List<Slot> previousSlots) {
        this.sitting = sitting;
        this.previousSlots = previousSlots;
    }

    @PlanningId
    public int getId() {
        return sitting.id();
    }

    public Sitting sitting() {
        return sitting;
    }

    public @Nullable Slot getSlot() {
        return slot;
    }

    public void setSlot(@Nullable Slot slot) {
        this.slot = slot;
    }

    public boolean allows(Slot candidate) {
        return sitting.allowed().get(candidate.index());
    }

    /** How many of its exams would have moved, were it in this slot. */
    public int movesIn(@Nullable Slot candidate) {
        return previousSlots.size() - Collections.frequency(previousSlots, candidate);
    }

    @Override
    public String toString() {
        return sitting.name();
    }

    /** For the decreasing heuristics: by degree, then by size. */
    public static final class Difficulty implements Comparator<Booking> {
        private static final Comparator<Sitting> ORDER = Comparator.comparingInt(Sitting::degree)
                .thenComparingInt(Sitting::size)
                .thenComparingInt(sitting -> -sitting.id());

        @Override
        public int compare(Booking a, Booking b) {
            return ORDER.compare(a.sitting, b.sitting);
        }
    }
}

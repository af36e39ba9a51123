package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The slot that a sitting gets, in a term whose exams may be split over rooms. */
@PlanningEntity(comparatorClass = Booking.Difficulty.class)
public class Booking extends AbstractBooking {
    @PlanningVariable(comparatorClass = Slot.Strength.class)
    private @Nullable Slot slot;

    /** For Timefold's cloner. */
    Booking() {}

    Booking(Sitting sitting, Map<Slot, Integer> previousSlots) {
        super(sitting, previousSlots);
    }

    @Override
    public @Nullable Slot getSlot() {
        return slot;
    }

    @Override
    public void setSlot(@Nullable Slot slot) {
        this.slot = slot;
    }

    @Override
    public @Nullable Place place() {
        return slot == null ? null : new Place(slot, null);
    }

    @Override
    public void moveTo(@Nullable Place place) {
        slot = place == null ? null : place.slot();
    }

    /** For the decreasing heuristics. */
    public static final class Difficulty implements Comparator<Booking> {
        @Override
        public int compare(Booking a, Booking b) {
            return BY_DIFFICULTY.compare(a, b);
        }
    }
}

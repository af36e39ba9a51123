package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What both kinds of booking have. It is no planning entity, so that a solver has only one entity class, as Timefold's
 * default phases require.
 */
public abstract class AbstractBooking {
    /** By degree, then by size. */
    public static final Comparator<AbstractBooking> BY_DIFFICULTY = Comparator.comparing(
            AbstractBooking::sitting,
            Comparator.comparingInt(Sitting::degree)
                    .thenComparingInt(Sitting::size)
                    .thenComparingInt(sitting -> -sitting.id()));

    private final Sitting sitting;

    /** In the timetable that this one revises. */
    private final List<Slot> previousSlots;

    AbstractBooking() {
        this(new Sitting(0, "", List.of(), 0, 0, new BitSet(), 0, false, Set.of(), Map.of(), 0, List.of()), List.of());
    }

    AbstractBooking(Sitting sitting, List<Slot> previousSlots) {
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

    public abstract @Nullable Slot getSlot();

    public abstract void setSlot(@Nullable Slot slot);

    /** Null until every planning variable has a value. */
    public abstract @Nullable Place place();

    public abstract void moveTo(@Nullable Place place);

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
}

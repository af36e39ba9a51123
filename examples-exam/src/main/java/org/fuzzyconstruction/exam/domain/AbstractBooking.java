package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import java.util.BitSet;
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

    /** For its slots in the timetable that this one revises, how many moves it counts to leave each. */
    private final Map<Slot, Integer> previousSlots;

    AbstractBooking() {
        this(new Sitting(0, "", List.of(), 0, 0, new BitSet(), 0, false, Set.of(), Map.of(), 0, List.of()), Map.of());
    }

    AbstractBooking(Sitting sitting, Map<Slot, Integer> previousSlots) {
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
        int moves = 0;
        for (var previous : previousSlots.entrySet()) {
            moves += previous.getKey().equals(candidate) ? 0 : previous.getValue();
        }
        return moves;
    }

    @Override
    public String toString() {
        return sitting.name();
    }
}

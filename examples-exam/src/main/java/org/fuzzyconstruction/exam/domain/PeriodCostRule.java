package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.function.ToIntBiFunction;

/** A booking costs something in some periods, whatever else is in them. */
record PeriodCostRule(String name, ToIntBiFunction<Sitting, Slot> cost) implements SoftRule {
    /** Each exam bears the penalty of its period. */
    static PeriodCostRule penalty() {
        return new PeriodCostRule(
                "Period penalty",
                (sitting, slot) -> sitting.exams().size() * slot.period().penalty());
    }

    /** The largest exams stay out of the last periods, to leave time for marking. */
    static PeriodCostRule frontLoad() {
        return new PeriodCostRule("Front load", (sitting, slot) -> {
            var frontLoad = slot.term().rules().frontLoad();
            boolean isLate = slot.index() >= slot.term().periods().size() - frontLoad.periods();
            return isLate ? sitting.largeExams() * frontLoad.weight() : 0;
        });
    }

    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.withSlot(factory)
                .filter(booking -> periodCost(booking, Bookings.slotOf(booking)) > 0)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT, booking -> periodCost(booking, Bookings.slotOf(booking)))
                .asConstraint(name);
    }

    @Override
    public int periodCost(AbstractBooking booking, Slot slot) {
        return cost.applyAsInt(booking.sitting(), slot);
    }
}

package org.fuzzyconstruction.exam.domain;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.Collection;
import java.util.HashMap;
import org.fuzzyconstruction.exam.seating.Allotment;

/** Where exams may be split and some are choosy about rooms, those of a period can all be seated. */
final class SuitableRoomsRule implements HardRule {

    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return Bookings.withSlot(factory)
                .filter(booking -> Bookings.slotOf(booking).hasChoosyExams())
                .groupBy(Bookings::slotOf, ConstraintCollectors.toList())
                .filter((slot, bookings) -> !mayShare(slot, bookings))
                .penalize(HardMediumSoftLongScore.ONE_HARD)
                .asConstraint("Suitable rooms");
    }

    /** Too few seats in all is another rule's business. */
    @Override
    public boolean mayShare(Slot slot, Collection<AbstractBooking> bookings) {
        if (!slot.hasChoosyExams()
                || bookings.stream()
                                .mapToLong(booking -> booking.sitting().size())
                                .sum()
                        > slot.seats()) {
            return true;
        }
        var sizes = new HashMap<Integer, Integer>();
        bookings.forEach(booking -> sizes.putAll(booking.sitting().examSizes()));
        return Allotment.canSeat(
                slot.term(),
                slot.period(),
                sizes.keySet().stream().mapToInt(Integer::intValue),
                exam -> sizes.getOrDefault(exam, 0));
    }

    @Override
    public String objection() {
        return "would not find the rooms that it and the other exams there may use, or need to themselves,";
    }
}

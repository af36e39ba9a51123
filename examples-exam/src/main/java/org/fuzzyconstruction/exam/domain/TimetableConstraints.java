package org.fuzzyconstruction.exam.domain;

import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_MEDIUM;
import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.PrecomputeFactory;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;

/** Hard: what makes a timetable unusable. Medium: exams moved in a revision. Soft: exams close together. */
public final class TimetableConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            clash(factory),
            unsuitablePeriod(factory),
            seats(factory),
            dailyLimit(factory),
            movedExam(factory),
            proximity(factory)
        };
    }

    Constraint clash(ConstraintFactory factory) {
        return factory.precompute(TimetableConstraints::conflictingBookings)
                .filter((conflict, left, right) -> left.getSlot() != null && left.getSlot() == right.getSlot())
                .penalize(ONE_HARD)
                .asConstraint("Clash");
    }

    /** Too short, forbidden, or not the one that the exam is fixed to. */
    Constraint unsuitablePeriod(ConstraintFactory factory) {
        return factory.forEach(Booking.class)
                .filter(booking -> !booking.allows(slotOf(booking)))
                .penalize(ONE_HARD)
                .asConstraint("Unsuitable period");
    }

    Constraint seats(ConstraintFactory factory) {
        return factory.forEach(Booking.class)
                .filter(booking -> slotOf(booking).seats() < Long.MAX_VALUE)
                .groupBy(
                        TimetableConstraints::slotOf,
                        ConstraintCollectors.sum(booking -> booking.sitting().size()))
                .filter((slot, students) -> students > slot.seats())
                .penalizeLong(ONE_HARD, (slot, students) -> students - slot.seats())
                .asConstraint("Seats");
    }

    Constraint dailyLimit(ConstraintFactory factory) {
        return factory.forEach(Attendance.class)
                .join(Booking.class, equal(Attendance::sitting, Booking::getId))
                .groupBy(
                        (attendance, booking) -> new StudentDay(
                                attendance.student(), slotOf(booking).period().day(), attendance.maxPerDay()),
                        ConstraintCollectors.countBi())
                .filter((day, exams) -> exams > day.limit())
                .penalizeLong(ONE_HARD, (day, exams) -> exams - day.limit())
                .asConstraint("Daily limit");
    }

    Constraint movedExam(ConstraintFactory factory) {
        return factory.forEach(Booking.class)
                .filter(booking -> booking.movesIn(booking.getSlot()) > 0)
                .penalizeLong(ONE_MEDIUM, booking -> booking.movesIn(booking.getSlot()))
                .asConstraint("Moved exam");
    }

    Constraint proximity(ConstraintFactory factory) {
        return factory.precompute(TimetableConstraints::conflictingBookings)
                .filter((conflict, left, right) -> costBetween(left, right) > 0)
                .penalizeLong(
                        ONE_SOFT, (conflict, left, right) -> (long) conflict.students() * costBetween(left, right))
                .asConstraint("Proximity");
    }

    /** Joined once and cached, so it must read no planning variable. */
    private static TriConstraintStream<Conflict, Booking, Booking> conflictingBookings(PrecomputeFactory factory) {
        return factory.forEachUnfiltered(Conflict.class)
                .join(Booking.class, equal(Conflict::left, Booking::getId))
                .join(Booking.class, equal((conflict, left) -> conflict.right(), Booking::getId));
    }

    private static int costBetween(Booking left, Booking right) {
        var a = left.getSlot();
        var b = right.getSlot();
        return a == null || b == null ? 0 : a.costTo(b);
    }

    /** For streams from {@code forEach}, which leaves out bookings without a slot. */
    private static Slot slotOf(Booking booking) {
        return requireNonNull(booking.getSlot());
    }

    private record StudentDay(int student, long day, int limit) {}
}

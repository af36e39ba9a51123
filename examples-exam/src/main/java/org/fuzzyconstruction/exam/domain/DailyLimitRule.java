package org.fuzzyconstruction.exam.domain;

import org.fuzzyconstruction.ConflictModel;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import java.util.List;
import java.util.TreeMap;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

/** No student has more than so many exams on one day. */
final class DailyLimitRule implements HardRule {
    private record StudentDay(int student, long day, int limit) {}

    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return factory.forEach(Attendance.class)
                .join(Bookings.withSlot(factory), equal(Attendance::sitting, AbstractBooking::getId))
                .groupBy(
                        (attendance, booking) -> new StudentDay(attendance.student(), Bookings.slotOf(booking).period().day(), attendance.maxPerDay()),
                        ConstraintCollectors.countBi())
                .filter((day, exams) -> exams > day.limit())
                .penalizeLong(HardMediumSoftLongScore.ONE_HARD, (day, exams) -> exams - day.limit())
                .asConstraint("Daily limit");
    }

    /** Students with the same exams need only one statement. */
    @Override
    public <B extends AbstractBooking> void relations(Timetable timetable, List<B> bookings, ConflictModel.Relations<B, Slot> relations) {
        var days = List.copyOf(timetable.slots().stream()
                .collect(groupingBy(slot -> slot.period().day(), TreeMap::new, toList()))
                .values());
        timetable.attendances().stream()
                .distinct()
                .collect(groupingBy(Attendance::student, TreeMap::new, mapping(attendance -> bookings.get(attendance.sitting()), toList())))
                .values()
                .stream()
                .distinct()
                .forEach(own -> relations.atMost(timetable.term().rules().maxPerDay(), own, days));
    }

    @Override
    public String objection() {
        return "would put a student over the daily limit";
    }
}

package org.fuzzyconstruction.exam.domain;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.List;
import java.util.TreeMap;
import org.fuzzyconstruction.ConflictModel;

/** No student has more than so many exams on one day, or in a run of days. */
final class DailyLimitRule implements HardRule {

    @Override
    public Constraint constraint(ConstraintFactory factory) {
        return factory.forEach(Attendance.class)
                .join(Bookings.withSlot(factory), equal(Attendance::sitting, AbstractBooking::getId))
                .groupBy(
                        (attendance, booking) -> attendance.student(),
                        ConstraintCollectors.toList((attendance, booking) -> Bookings.slotOf(booking)))
                .filter((student, slots) -> excess(slots) > 0)
                .penalizeLong(HardMediumSoftLongScore.ONE_HARD, (student, slots) -> excess(slots))
                .asConstraint("Daily limit");
    }

    /** Over the runs of days that start with one of the student's exams. */
    private static long excess(List<Slot> slots) {
        long[] days =
                slots.stream().mapToLong(slot -> slot.period().day()).sorted().toArray();
        long excess = 0;
        for (var limit : slots.get(0).term().rules().dayLimits()) {
            for (int first = 0, end = 0; first < days.length; first++) {
                while (end < days.length && limit.spans(days[first], days[end])) {
                    end++;
                }
                excess += first > 0 && days[first] == days[first - 1] ? 0 : Math.max(0, end - first - limit.exams());
            }
        }
        return excess;
    }

    /** Students with the same exams need only one statement. */
    @Override
    public <B extends AbstractBooking> void relations(
            Timetable timetable, List<B> bookings, ConflictModel.Relations<B, Slot> relations) {
        var ofStudents = timetable.attendances().stream()
                .collect(groupingBy(
                        Attendance::student,
                        TreeMap::new,
                        mapping(attendance -> bookings.get(attendance.sitting()), toList())))
                .values()
                .stream()
                .distinct()
                .toList();
        for (var limit : timetable.term().rules().dayLimits()) {
            var runs = timetable.slots().stream()
                    .map(slot -> slot.period().day())
                    .distinct()
                    .map(first -> timetable.slots().stream()
                            .filter(slot -> limit.spans(first, slot.period().day()))
                            .toList())
                    .toList();
            ofStudents.forEach(own -> relations.atMost(limit.exams(), own, runs));
        }
    }

    @Override
    public String objection() {
        return "would put a student over the daily limit, or that for a run of days,";
    }
}

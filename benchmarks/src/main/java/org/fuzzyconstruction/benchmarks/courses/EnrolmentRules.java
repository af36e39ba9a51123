package org.fuzzyconstruction.benchmarks.courses;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toList;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static ai.timefold.solver.core.api.score.stream.Joiners.filtering;
import static ai.timefold.solver.core.api.score.stream.Joiners.greaterThanOrEqual;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Attendance;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Event;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Order;

/** The rules of track 2, after Lewis, Paechter and McCollum. */
public class EnrolmentRules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        var days = studentsDays(factory);
        return new Constraint[] {
            factory.forEachUniquePair(
                            Event.class, equal(Event::period), filtering((a, b) -> a.students.intersects(b.students)))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Clash"),
            factory.forEachUniquePair(Event.class, equal(Event::period), equal(Event::room))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Room taken"),
            factory.forEach(Event.class)
                    .filter(event -> !event.suitableRooms.get(event.room().number()))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Unsuitable room"),
            factory.forEach(Event.class)
                    .filter(event -> !event.availablePeriods.get(event.period().number()))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Unavailable"),
            factory.forEach(Order.class)
                    .join(Event.class, equal(Order::earlier, event -> event.id))
                    .join(
                            Event.class,
                            equal((order, earlier) -> order.later(), event -> event.id),
                            greaterThanOrEqual(
                                    (order, earlier) -> earlier.period().number(),
                                    later -> later.period().number()))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Order"),
            factory.forEach(Event.class)
                    .filter(event -> event.period().hour() == Enrolments.HOURS - 1)
                    .penalize(HardSoftScore.ONE_SOFT, event -> event.students.cardinality())
                    .asConstraint("last period"),
            days.penalize(HardSoftScore.ONE_SOFT, hours -> Integer.bitCount(hours & hours << 1 & hours << 2))
                    .asConstraint("in a row"),
            days.filter(hours -> Integer.bitCount(hours) == 1)
                    .penalize(HardSoftScore.ONE_SOFT)
                    .asConstraint("single")
        };
    }

    /** For each student and day, a bit for each hour with an event. */
    private static UniConstraintStream<Integer> studentsDays(ConstraintFactory factory) {
        return factory.forEach(Attendance.class)
                .join(Event.class, equal(Attendance::event, event -> event.id))
                .groupBy(
                        (attendance, event) -> attendance.student(),
                        (attendance, event) -> event.period().day(),
                        toList((attendance, event) -> event.period().hour()))
                .map((student, day, hours) ->
                        hours.stream().mapToInt(hour -> 1 << hour).reduce(0, (a, b) -> a | b));
    }
}
